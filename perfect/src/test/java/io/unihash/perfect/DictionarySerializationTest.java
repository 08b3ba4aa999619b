package io.unihash.perfect;

import static io.unihash.perfect.Variant.call;
import static io.unihash.perfect.Variant.keysOf;
import static io.unihash.perfect.Variant.statsOf;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.thoughtworks.xstream.XStream;
import io.unihash.core.HashFamilies;
import io.unihash.core.KeyHasher;
import io.unihash.testing.Serialization;
import java.io.IOException;
import java.io.InputStream;
import java.io.InvalidObjectException;
import java.io.NotSerializableException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DictionarySerializationTest {
  private static final String ALL = "io.unihash.perfect.Variant#all";

  /** What the streams kept as resources hold. They are never to be written again. */
  static Object keptSample(Variant variant) {
    Object builder = variant.builder();
    if (variant.key() == Variant.Type.OBJECT) {
      call(builder, "keyHasher", KeyHasher.caseInsensitive());
    }
    if (variant.isMap() && variant.isPrimitive()) {
      call(builder, "defaultReturnValue", variant.value().sample(9));
    }
    return variant.build(builder, variant.key().samples(6));
  }

  private static Object readKept(String name) throws Exception {
    try (InputStream in = Variant.class.getResourceAsStream("0.1.0/" + name + ".ser")) {
      return Serialization.read(in.readAllBytes());
    }
  }

  @ParameterizedTest
  @MethodSource(ALL)
  void streamsOfTheFirstVersionStillOpenAsDoTodays(Variant variant) throws Exception {
    for (Object read :
        List.of(readKept(variant.toString()), Serialization.copy(keptSample(variant)))) {
      assertEquals(variant.type(), read.getClass());
      assertEquals(variant.model(6), read);
      assertEquals(variant.model(6).toString(), read.toString());
      assertEquals(0, statsOf(read).overflowKeys());
      assertEquals(variant.key() == Variant.Type.OBJECT, keysOf(read).contains("SAMPLE 5"));
      if (variant.isMap() && variant.isPrimitive()) {
        assertEquals(variant.value().sample(9), call(read, "defaultReturnValue"));
      }
    }
  }

  @Test
  void theFamilyIsKept() throws Exception {
    FksSet<Long> set =
        FksSet.<Long>builder()
            .family(HashFamilies.carterWegman())
            .addAll(List.of(3L, 1L, 4L, 5L))
            .build();
    for (Object read : List.of(readKept("FksSet-with-family"), Serialization.copy(set))) {
      assertEquals(set, read);
      assertEquals(4, statsOf(read).buckets());
    }
  }

  @ParameterizedTest
  @MethodSource(ALL)
  void theStreamHoldsNeitherFunctionNorSeedNorInternalNames(Variant variant) throws Exception {
    byte[] unseeded = Serialization.write(variant.sample(20));
    Object seeded = variant.build(call(variant.builder(), "seed", 1L), variant.key().samples(20));
    assertArrayEquals(unseeded, Serialization.write(seeded));
    String text = new String(unseeded, ISO_8859_1);
    assertEquals(text.indexOf("io.unihash"), text.lastIndexOf("io.unihash"));
  }

  @ParameterizedTest
  @MethodSource(ALL)
  void aFalseSizeIsAnIoException(Variant variant) throws Exception {
    byte[] bytes = Serialization.write(variant.sample(3));
    assertThrows(
        IOException.class, () -> Serialization.read(replace(bytes, "\0\0\0\3", "\177\0\0\0")));
    assertThrows(
        InvalidObjectException.class,
        () -> Serialization.read(replace(bytes, "\0\0\0\3", "\377\0\0\0")));
  }

  @Test
  void aRepeatedKeyANullOrAStrangeOptionIsAnInvalidObject() throws Exception {
    byte[] bytes = Serialization.write(FksMap.of("k1", "v1", "k2", "v2"));
    // In the stream, t opens a string, p is null, and w opens the block that holds the size.
    Map.of("k2", "k1", "t\0\2v2", "p", "ppw", "t\0\1xpw", "pw", "t\0\1xw")
        .forEach(
            (before, after) ->
                assertThrows(
                    InvalidObjectException.class,
                    () -> Serialization.read(replace(bytes, before, after))));
  }

  @ParameterizedTest
  @MethodSource(ALL)
  void jacksonNeedsNoSetUp(Variant variant) throws Exception {
    ObjectMapper mapper = new ObjectMapper();
    Class<?>[] strings = new Class<?>[variant.type().getTypeParameters().length];
    Arrays.fill(strings, String.class);
    JavaType type = mapper.getTypeFactory().constructParametricType(variant.type(), strings);

    Object read = mapper.readValue(mapper.writeValueAsString(variant.sample(9)), type);

    assertEquals(variant.type(), read.getClass());
    assertEquals(variant.model(9).toString(), read.toString());
    assertEquals(variant.model(9), read);
  }

  @ParameterizedTest
  @MethodSource(ALL)
  void aReflectiveSerializerSeesNoFunction(Variant variant) {
    XStream xstream = new XStream();
    xstream.allowTypesByWildcard(new String[] {"io.unihash.**"});
    String xml = xstream.toXML(variant.sample(9));

    assertEquals(xml, xstream.toXML(variant.sample(9)));
    assertEquals(variant.model(9), xstream.fromXML(xml));
    assertEquals(
        keysOf(variant.model(9)), xstream.fromXML(xstream.toXML(keysOf(variant.sample(9)))));
  }

  private static byte[] replace(byte[] bytes, String before, String after) {
    String text = new String(bytes, ISO_8859_1);
    int at = text.indexOf(before);
    assertTrue(at >= 0);
    return (text.substring(0, at) + after + text.substring(at + before.length()))
        .getBytes(ISO_8859_1);
  }

  @Test
  void aFamilyThatIsNotSerializableFailsOnWriting() {
    FksSet<Integer> set =
        FksSet.<Integer>builder()
            .family(HashFamilies.carterWegman().compose(Integer::longValue))
            .add(1)
            .build();
    assertThrows(NotSerializableException.class, () -> Serialization.write(set));
  }

  @Test
  void aQuadraticTableAboveTheDefaultLimitOpensAgain() throws Exception {
    IntQuadraticSet set =
        IntQuadraticSet.builder()
            .maxKeys(4_097)
            .addAll(IntStream.range(0, 4_097).boxed().toList())
            .build();
    assertEquals(set, Serialization.copy(set));
  }

  @ParameterizedTest
  @MethodSource("io.unihash.perfect.Variant#objectKeyed")
  void keysWithNewHashCodesMayReferBackToTheirDictionary(Variant variant) throws Exception {
    List<Node> nodes = List.of(new Node(), new Node(), new Node());
    Object dictionary = variant.build(variant.builder(), nodes);
    nodes.forEach(node -> node.owner = dictionary);
    Object copy = Serialization.copy(dictionary);
    int position = 0;
    for (Object key : keysOf(copy)) {
      assertSame(copy, ((Node) key).owner);
      assertEquals(position, ((Node) key).seenWhileRead.size());
      assertEquals(position++, call(copy, "indexOf", key));
    }
    Node root = Serialization.copy(nodes.get(1));
    assertEquals(1, call(root.owner, "indexOf", root));
    assertEquals(3, root.seenWhileRead.size());
  }

  @ParameterizedTest
  @MethodSource("objectValued")
  void aValueThatIsBeingReadSeesTheEarlierEntriesAsInAHashMap(Variant variant) throws Exception {
    Map<Object, Node> model = new LinkedHashMap<>();
    variant.key().samples(12).forEach(key -> model.put(key, new Node()));
    for (Object map : List.of(model, call(variant.type(), "copyOf", model))) {
      model.values().forEach(node -> node.owner = map);
      Map<?, ?> copy = (Map<?, ?>) Serialization.copy(map);
      for (int position = 0; position < model.size(); position++) {
        Node node = (Node) copy.get(variant.key().sample(position));
        assertSame(copy, node.owner);
        assertEquals(variant.key().samples(position), node.seenWhileRead);
      }
    }
  }

  static Stream<Variant> objectValued() {
    return Variant.maps().filter(variant -> variant.value() == Variant.Type.OBJECT);
  }

  /** Has an identity hash code, and looks into its dictionary while it is read. */
  private static final class Node implements Serializable {
    private static final long serialVersionUID = 1;

    @SuppressWarnings("serial")
    Object owner;

    transient List<?> seenWhileRead;

    private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
      in.defaultReadObject();
      Set<?> keys = keysOf(owner);
      seenWhileRead = keys.stream().filter(keys::contains).toList();
      assertFalse(keys.contains(-7) || keys.contains(-7L));
    }
  }
}
