package example.objects;

import io.unihash.collections.UniversalHashMap;
import io.unihash.collections.UniversalHashSet;
import io.unihash.core.CollisionAnalysis;
import io.unihash.core.HashFamilies;
import io.unihash.core.KeyHasher;
import io.unihash.core.LongHashFamily;
import io.unihash.perfect.Codec;
import io.unihash.perfect.FksFile;
import io.unihash.perfect.FksMap;
import io.unihash.perfect.FksSet;
import io.unihash.perfect.QuadraticMap;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** One example of each use that needs no fastutil. Run with assertions on. */
public final class Examples {
  private static final List<String> ANIMALS = List.of("cat", "horse", "ox");

  private Examples() {}

  /** A key whose components the library reads by reflection, from another module. */
  record Point(int x, int y) {}

  public static void main(String[] args) throws IOException, ClassNotFoundException {
    mutableMaps();
    staticDictionaries();
    families();
    dictionaryFiles();
  }

  private static void mutableMaps() throws IOException, ClassNotFoundException {
    Map<List<Integer>, Integer> flooded = new UniversalHashMap<>();
    for (int number = 0; number < 1_000; number++) {
      flooded.put(List.of(number, -31 * number), number);
    }
    assert flooded.get(List.of(2, -62)) == 2;
    assert reserialized(flooded).equals(flooded);
    assert List.copyOf(new UniversalHashSet<>(ANIMALS)).equals(ANIMALS);

    var names =
        UniversalHashMap.<Point, String>builder()
            .keyHasher(KeyHasher.ofRecord(Point.class))
            .build();
    names.put(new Point(0, 0), "origin");
    assert "origin".equals(names.get(new Point(0, 0)));
  }

  private static void staticDictionaries() throws IOException, ClassNotFoundException {
    FksMap<String, Integer> lengths = FksMap.toMap(ANIMALS, String::length);
    assert lengths.get("horse") == 5 && lengths.stats().overflowKeys() == 0;
    assert reserialized(lengths).equals(lengths);
    assert QuadraticMap.copyOf(lengths).equals(lengths);
    assert FksSet.copyOf(ANIMALS).indexOf("ox") == 2;
  }

  private static void families() {
    LongHashFamily family = HashFamilies.carterWegman();
    long bucket = family.draw(100, new Random(1)).hash(42L);
    assert bucket >= 0 && bucket < 100;
    CollisionAnalysis.of(family, 100).seed(1).collisionRate(1L, 2L).assertHolds();
  }

  private static void dictionaryFiles() throws IOException {
    Path path = Files.createTempFile("animals", ".fks");
    FksFile.write(path, Map.of("cat", 4L, "hen", 2L), Codec.strings(), Codec.longs());
    try (FksFile<String, Long> legs = FksFile.open(path, Codec.strings(), Codec.longs())) {
      assert legs.get("hen") == 2L && !legs.containsKey("dog");
    } finally {
      Files.delete(path);
    }
  }

  /** Serialization reflects on every member, so it fails if any of them names fastutil. */
  private static Object reserialized(Object table) throws IOException, ClassNotFoundException {
    var bytes = new ByteArrayOutputStream();
    try (var out = new ObjectOutputStream(bytes)) {
      out.writeObject(table);
    }
    try (var in = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
      return in.readObject();
    }
  }
}
