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

/** The README's examples that need no fastutil, and more. Run with assertions on. */
public final class Examples {
  private static final List<String> ANIMALS = List.of("cat", "horse", "ox");

  private Examples() {}

  /** A key whose components the library reads by reflection, from another module. */
  record Point(int x, int y) {}

  public static void main(String[] args) throws IOException, ClassNotFoundException {
    mutableMaps();
    staticDictionaries();
    families();
  }

  private static void mutableMaps() throws IOException, ClassNotFoundException {
    Map<String, Integer> counts = new UniversalHashMap<>();
    counts.merge("cat", 1, Integer::sum);
    assert counts.equals(Map.of("cat", 1));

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
    FksMap<String, Integer> lengths = FksMap.toMap(List.of("cat", "horse"), String::length);
    int position = lengths.indexOf("horse");
    assert position == 1 && lengths.stats().overflowKeys() == 0;
    dictionaryFiles(lengths);
    assert reserialized(lengths).equals(lengths);
    assert QuadraticMap.copyOf(lengths).equals(lengths);
    assert FksSet.copyOf(ANIMALS).indexOf("ox") == 2;
  }

  private static void families() {
    LongHashFamily family = HashFamilies.carterWegman();
    long bucket = family.draw(100, new Random(1)).hash(42L);
    assert bucket >= 0 && bucket < 100;
    CollisionAnalysis.of(HashFamilies.multiplyShift(), 16).collisionRate(1L, 2L).assertUniversal();
  }

  private static void dictionaryFiles(Map<String, Integer> lengths) throws IOException {
    Path path = Files.createTempFile("lengths", ".fks");
    FksFile.write(path, lengths, Codec.strings(), Codec.ints());
    try (var file = FksFile.open(path, Codec.strings(), Codec.ints())) {
      int length = file.get("horse");
      assert length == 5 && !file.containsKey("dog");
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
