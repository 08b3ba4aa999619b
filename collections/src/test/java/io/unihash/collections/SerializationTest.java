package io.unihash.collections;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.gson.Gson;
import io.unihash.collections.ScenariosTest.EveryClass;
import io.unihash.core.HashFamilies;
import io.unihash.core.KeyHasher;
import io.unihash.testing.Serialization;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.NotSerializableException;
import java.io.Serializable;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SerializationTest {
  private record Point(int x, String y) implements Serializable {}

  /** What the kept stream holds: every class, then every kind of option. */
  static List<Object> keptInstances() {
    List<Object> all = new ArrayList<>();
    Variant.all().forEach(variant -> all.add(variant.fill(variant.create(0, 0.25f), 20)));
    var counts = new Long2LongUniversalHashMap();
    counts.defaultReturnValue(-1);
    all.add(counts);
    all.add(setOf(KeyHasher.caseInsensitive(), "Key"));
    all.add(setOf(KeyHasher.byteArrays(), new byte[] {1}));
    all.add(setOf(KeyHasher.intArrays(), new int[] {1}));
    all.add(setOf(KeyHasher.longArrays(), new long[] {1}));
    all.add(setOf(KeyHasher.ofRecord(Point.class), new Point(1, "y")));
    var classic = UniversalHashSet.<Long>builder().family(HashFamilies.carterWegman(101)).build();
    classic.add(1L);
    all.add(classic);
    return all;
  }

  private static <E> Set<E> setOf(KeyHasher<E> hasher, E element) {
    var set = UniversalHashSet.<E>builder().keyHasher(hasher).build();
    set.add(element);
    return set;
  }

  @Test
  void theKeptStreamOpensWithItsEntriesAndOptions() throws Exception {
    List<?> kept;
    try (var in = SerializationTest.class.getResourceAsStream("version1.ser")) {
      kept = (List<?>) Serialization.read(in.readAllBytes());
    }
    List<Object> expected = keptInstances();
    assertEquals(kept, expected);
    for (int index = 0; index < Variant.all().size(); index++) {
      assertSame(expected.get(index).getClass(), kept.get(index).getClass());
      assertEquals(128, Variant.stats(kept.get(index)).buckets());
    }
    assertEquals(-1, ((Long2LongUniversalHashMap) kept.get(15)).get(0));
    assertTrue(((Set<?>) kept.get(16)).contains("KEY"));
    assertEquals(
        HashFamilies.carterWegman(101).toString(),
        Engines.keyed(kept.get(21)).options().family().toString());
  }

  @Test
  void aStreamRevealsNeitherTheSeedNorTheFunction() throws Exception {
    var variant = new Variant("Object", "Object");
    Object table = variant.fill(variant.seeded(1), 3_000);
    byte[] bytes = Serialization.write(table);
    assertArrayEquals(bytes, Serialization.write(variant.fill(variant.seeded(2), 3_000)));
    List<ChainStats> read = new ArrayList<>();
    for (int copy = 0; copy < 8; copy++) {
      read.add(Variant.stats(Serialization.read(bytes)));
    }
    assertTrue(Set.copyOf(read).size() > 1);
  }

  @EveryClass
  void aFalseSizeOrLoadFactorIsAnIoException(Variant variant) throws Exception {
    byte[] bytes = Serialization.write(variant.fill(variant.create(0, 0.75f), 3));
    int load = new String(bytes, StandardCharsets.ISO_8859_1).indexOf("w\4?@\0\0pp") + 2;
    int size = load + 8;
    assertEquals(3, ByteBuffer.wrap(bytes).getInt(size));
    ByteBuffer.wrap(bytes).putInt(size, 2_000_000_000);
    assertThrows(IOException.class, () -> Serialization.read(bytes));
    ByteBuffer.wrap(bytes).putInt(size, -1);
    assertThrows(InvalidObjectException.class, () -> Serialization.read(bytes));
    ByteBuffer.wrap(bytes).putInt(size, 3).putFloat(load, Float.NaN);
    assertThrows(InvalidObjectException.class, () -> Serialization.read(bytes));
  }

  @Test
  void aFamilyThatIsNotSerializableFailsOnWriting() {
    var set =
        UniversalHashSet.<Integer>builder()
            .family(HashFamilies.multiplyShift().compose(Integer::longValue))
            .build();
    assertThrows(NotSerializableException.class, () -> Serialization.write(set));
  }

  /** Has its identity for a hash code, which differs in every copy. */
  private static final class Node implements Serializable {
    private static final long serialVersionUID = 1;
    final UniversalHashMap<Node, Object> edges = new UniversalHashMap<>();
    final UniversalHashSet<Node> peers = new UniversalHashSet<>();
    final Object2IntUniversalHashMap<Node> weights = new Object2IntUniversalHashMap<>();
    final Int2ObjectUniversalHashMap<Object> numbered = new Int2ObjectUniversalHashMap<>();
  }

  @Test
  void cyclesAndChangedHashCodesSurvive() throws Exception {
    List<Node> nodes = IntStream.range(0, 20).mapToObj(unused -> new Node()).toList();
    for (Node from : nodes) {
      from.numbered.put(0, from.numbered);
      for (Node to : nodes) {
        from.edges.put(to, from.edges);
        from.peers.add(to);
        from.weights.put(to, 5);
      }
    }
    Set<Node> copies = Serialization.copy(nodes.get(0).edges).keySet();
    assertEquals(20, copies.size());
    for (Node from : copies) {
      assertSame(from.numbered, from.numbered.get(0));
      for (Node to : copies) {
        assertSame(from.edges, from.edges.get(to));
        assertTrue(from.peers.contains(to) && from.weights.getInt(to) == 5);
      }
    }
  }

  /** Fields of our types, as a user's class would have them. */
  public static final class Holder {
    public UniversalHashMap<String, List<Integer>> map;
    public UniversalHashSet<String> set;
    public Long2DoubleUniversalHashMap scores;
    public Int2ObjectUniversalHashMap<String> names;
    public Object2IntUniversalHashMap<String> counts;
    public LongUniversalHashSet ids;

    static Holder sample() {
      Holder holder = new Holder();
      holder.map = new UniversalHashMap<>(Map.of("a", new ArrayList<>(List.of(1))));
      holder.set = new UniversalHashSet<>(List.of("b", "a"));
      holder.scores = new Long2DoubleUniversalHashMap(Map.of(1L, 0.5));
      holder.names = new Int2ObjectUniversalHashMap<>(Map.of(2, "two"));
      holder.counts = new Object2IntUniversalHashMap<>(Map.of("three", 3));
      holder.ids = LongUniversalHashSet.of(4, 1L << 40);
      return holder;
    }

    List<Object> fields() {
      return Arrays.asList(map, set, List.copyOf(set), scores, names, counts, ids);
    }
  }

  @Test
  void jacksonNeedsNoSetUp() throws Exception {
    ObjectMapper mapper = new ObjectMapper();
    Holder read = mapper.readValue(mapper.writeValueAsString(Holder.sample()), Holder.class);
    assertEquals(Holder.sample().fields(), read.fields());
  }

  @Test
  void gsonNeedsNoSetUp() {
    Holder read = new Gson().fromJson(new Gson().toJson(Holder.sample()), Holder.class);
    assertEquals(Holder.sample().fields(), read.fields());
  }

  private static Holder throughKryo(Holder holder, boolean optimizedGenerics) {
    Kryo kryo = new Kryo();
    kryo.setOptimizedGenerics(optimizedGenerics);
    kryo.register(Holder.class);
    kryo.register(ArrayList.class);
    Variant.all().forEach(variant -> kryo.register(variant.type()));
    Output out = new Output(4_096);
    kryo.writeObject(out, holder);
    return kryo.readObject(new Input(out.toBytes()), Holder.class);
  }

  @Test
  void kryoNeedsOnlyTheRegistrationThatHashMapNeeds() {
    Holder holder = Holder.sample();
    holder.names = null;
    holder.counts = null;
    assertEquals(holder.fields(), throughKryo(holder, true).fields());
  }

  @Test
  void kryoTakesMapsWithOneTypeArgumentWithoutOptimizedGenerics() {
    assertEquals(Holder.sample().fields(), throughKryo(Holder.sample(), false).fields());
  }
}
