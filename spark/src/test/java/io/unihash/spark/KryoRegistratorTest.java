package io.unihash.spark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.KryoException;
import com.google.common.reflect.ClassPath;
import io.unihash.collections.ConcurrentLong2LongUniversalHashMap;
import io.unihash.collections.ConcurrentLong2ObjectUniversalHashMap;
import io.unihash.collections.ConcurrentUniversalHashMap;
import io.unihash.collections.UniversalHashMap;
import io.unihash.core.KeyHasher;
import io.unihash.perfect.Codec;
import io.unihash.perfect.FksMap;
import io.unihash.perfect.KeylessDictionary;
import io.unihash.perfect.Long2LongFksMap;
import io.unihash.perfect.MinimalPerfectHash;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.spark.SparkConf;
import org.apache.spark.serializer.KryoSerializer;
import org.apache.spark.serializer.SerializerInstance;
import org.junit.jupiter.api.Test;
import scala.reflect.ClassTag$;

class KryoRegistratorTest {
  private final KryoSerializer serializer =
      new KryoSerializer(
          new SparkConf().set("spark.kryo.registrator", UnihashKryoRegistrator.class.getName()));

  /** Not serializable, as the classes of jobs under Kryo often are. */
  static final class Plain {
    final int number;

    Plain(int number) {
      this.number = number;
    }
  }

  static final class Owned {
    final Object owner;

    Owned(Object owner) {
      this.owner = owner;
    }
  }

  static final class Subclass extends UniversalHashMap<String, String> {
    private static final long serialVersionUID = 1;
    String label = "";
  }

  private <T> T copy(T object) {
    SerializerInstance instance = serializer.newInstance();
    return instance.deserialize(
        instance.serialize(object, ClassTag$.MODULE$.apply(Object.class)),
        ClassTag$.MODULE$.apply(Object.class));
  }

  @Test
  void everyPublicSerializableCollectionIsRegistered() throws IOException {
    Kryo kryo = serializer.newKryo();
    List<Class<?>> types =
        ClassPath.from(getClass().getClassLoader()).getTopLevelClasses().stream()
            .filter(
                info ->
                    info.getPackageName().matches("io.unihash.(collections|perfect)")
                        && info.getName().matches(".*(Map|Set|Hash|KeylessDictionary)"))
            .<Class<?>>map(ClassPath.ClassInfo::load)
            .filter(type -> Modifier.isPublic(type.getModifiers()))
            .toList();
    assertEquals(54, types.size());
    types.forEach(
        type ->
            assertEquals(
                SerialFormSerializer.class, kryo.getSerializer(type).getClass(), type.getName()));
  }

  @Test
  void aPlainValueThatRefersBackToItsCollectionIsRefused() {
    Map<String, Owned> owner = new UniversalHashMap<>();
    owner.put("a", new Owned(owner));
    String message = assertThrows(KryoException.class, () -> copy(owner)).getMessage();
    assertTrue(message.contains("refers back"), message);

    Map<String, Owned> other = new UniversalHashMap<>();
    owner.put("a", new Owned(other));
    assertEquals(other, copy(owner).get("a").owner);
  }

  @Test
  void optionsDefaultsSubclassesAndPlainValuesSurvive() {
    Plain shared = new Plain(2);
    FksMap<String, Plain> plain =
        FksMap.<String, Plain>builder()
            .keyHasher(KeyHasher.caseInsensitive())
            .put("a", new Plain(1))
            .put("b", shared)
            .build();
    Object[] copies = copy(new Object[] {plain, shared, plain});
    assertSame(copies[1], ((Map<?, ?>) copies[0]).get("B"));
    assertSame(copies[0], copies[2]);
    assertEquals(1, copy(plain).get("A").number);

    assertEquals(
        -1, copy(Long2LongFksMap.builder().defaultReturnValue(-1).put(1, 2).build()).get(7L));
    var number = MinimalPerfectHash.of(List.of("a", "b", "c"), Codec.strings());
    assertEquals(number.hash("b"), copy(number).hash("b"));
    var lengths =
        KeylessDictionary.builder(Codec.strings())
            .build(List.of("cat"), key -> key, String::length);
    assertEquals(3, copy(lengths).getOrDefault("cat", -1));
    Subclass own = new Subclass();
    own.label = "kept";
    assertEquals("kept", copy(own).label);
  }

  @Test
  void concurrentMapsAndKeySetsKeepTheirOptions() {
    Set<String> names =
        ConcurrentUniversalHashMap.<String, Plain>builder()
            .keyHasher(KeyHasher.caseInsensitive())
            .build()
            .keySet(new Plain(1));
    names.add("a");
    assertFalse(copy(names).add("A"));
    var counts = new ConcurrentLong2LongUniversalHashMap();
    counts.defaultReturnValue(-1);
    counts.addTo(3, 5);
    assertEquals(-1, copy(counts).get(7L));
    assertEquals(counts, copy(counts));
    var plain = new ConcurrentLong2ObjectUniversalHashMap<Plain>();
    plain.put(3, new Plain(4));
    assertEquals(4, copy(plain).get(3).number);
  }
}
