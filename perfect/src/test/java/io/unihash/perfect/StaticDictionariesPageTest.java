package io.unihash.perfect;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonDeserializer;
import com.google.gson.reflect.TypeToken;
import io.unihash.core.HashFamilies;
import io.unihash.core.KeyHasher;
import io.unihash.testing.Pages;
import java.io.IOException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The examples of docs/static-dictionaries.md. */
class StaticDictionariesPageTest {
  @Test
  void aBlocklist() {
    FksSet<String> blocked = FksSet.copyOf(List.of("ads.example", "track.example"));
    boolean refuse = blocked.contains("ads.example"); // true

    assertTrue(refuse);
  }

  @Test
  void building() {
    FksMap<String, Integer> lengths = FksMap.toMap(List.of("cat", "horse"), String::length);
    FksMap<String, Integer> copy = FksMap.copyOf(Map.of("cat", 3, "horse", 5));
    FksMap<byte[], String> blobs =
        FksMap.<byte[], String>builder()
            .keyHasher(KeyHasher.byteArrays())
            .put(new byte[] {1, 2}, "first")
            .build();
    QuadraticSet<String> verbs = QuadraticSet.of("GET", "PUT", "POST");

    assertEquals(copy, lengths);
    assertEquals("first", blobs.get(new byte[] {1, 2}));
    assertTrue(verbs.contains("PUT"));
  }

  @Test
  void numbering() {
    FksSet<String> words = Stream.of("cat", "dog", "cat").collect(FksSet.collector());
    int dog = words.indexOf("dog"); // 1
    int cow = words.indexOf("cow"); // -1
    String first = words.keyAt(0); // "cat"

    assertEquals(List.of(1, -1, "cat"), List.of(dog, cow, first));
  }

  @Test
  void primitives() {
    Long2LongFksMap frozen = Long2LongFksMap.copyOf(new long[] {7, 9}, new long[] {49, 81});
    Object2IntFksMap<String> ports =
        Object2IntFksMap.<String>builder().defaultReturnValue(-1).put("ssh", 22).build();
    long square = frozen.get(9L); // 81
    int unknown = ports.getInt("gopher"); // -1

    assertEquals(81, square);
    assertEquals(-1, unknown);
  }

  @Test
  void family() {
    FksSet<Long> textbook =
        FksSet.<Long>builder().family(HashFamilies.carterWegman()).add(3L).add(14L).build();
    int buckets = textbook.stats().buckets(); // 2

    assertEquals(2, buckets);
  }

  record Config(FksMap<String, Long> limits, QuadraticSet<Long> ids) {}

  private static final Config CONFIG =
      new Config(FksMap.of("b", 2L, "a", 1L), QuadraticSet.of(9L, 3L));

  private static void assertIsConfig(Config read) {
    assertEquals(CONFIG, read);
    assertEquals(CONFIG.toString(), read.toString());
  }

  @Test
  void jackson() throws Exception {
    ObjectMapper mapper = new ObjectMapper();
    String json = mapper.writeValueAsString(CONFIG);

    assertEquals("{\"limits\":{\"b\":2,\"a\":1},\"ids\":[9,3]}", json);
    assertIsConfig(mapper.readValue(json, Config.class));
  }

  @Test
  void gson() {
    JsonDeserializer<FksMap<?, ?>> maps =
        (json, type, context) -> {
          Type[] arguments = ((ParameterizedType) type).getActualTypeArguments();
          Type plain = TypeToken.getParameterized(LinkedHashMap.class, arguments).getType();
          return FksMap.copyOf(context.<Map<?, ?>>deserialize(json, plain));
        };
    JsonDeserializer<QuadraticSet<?>> sets =
        (json, type, context) -> {
          Type[] arguments = ((ParameterizedType) type).getActualTypeArguments();
          Type plain = TypeToken.getParameterized(List.class, arguments).getType();
          return QuadraticSet.copyOf(context.<List<?>>deserialize(json, plain));
        };
    Gson gson =
        new GsonBuilder()
            .registerTypeAdapter(FksMap.class, maps)
            .registerTypeAdapter(QuadraticSet.class, sets)
            .create();

    assertIsConfig(gson.fromJson(gson.toJson(CONFIG), Config.class));
  }

  @ParameterizedTest
  @MethodSource("io.unihash.perfect.Variant#all")
  void kryo(Variant variant) {
    Kryo kryo = new Kryo();
    kryo.register(FksMap.class, new JavaSerializer());

    kryo.register(variant.type(), new JavaSerializer());
    Output output = new Output(1_024, -1);
    kryo.writeClassAndObject(output, variant.sample(5));
    Object read = kryo.readClassAndObject(new Input(output.toBytes()));
    assertEquals(variant.type(), read.getClass());
    assertEquals(variant.model(5), read);
  }

  @Test
  void everyExampleOnThePageStandsInThisFile() throws IOException {
    Pages.assertExamplesAreIn("static-dictionaries.md", getClass());
    Pages.assertExamplesAreIn("serialization.md", getClass());
  }
}
