package io.unihash.spark;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.KryoException;
import com.esotericsoftware.kryo.ReferenceResolver;
import com.esotericsoftware.kryo.io.Output;

/**
 * Refuses a reference to a collection from one of its parts that Kryo writes. Kryo learns of the
 * collection only when all of it has been read, and would put null there.
 */
@SuppressWarnings("rawtypes") // Kryo's signatures are raw.
record CycleGuard(ReferenceResolver resolver, Object collection) implements ReferenceResolver {
  static void write(Kryo kryo, Output output, Object part, Object collection) {
    if (!kryo.getReferences()) {
      kryo.writeClassAndObject(output, part);
      return;
    }
    ReferenceResolver resolver = kryo.getReferenceResolver();
    kryo.setReferenceResolver(new CycleGuard(resolver, collection));
    try {
      kryo.writeClassAndObject(output, part);
    } finally {
      kryo.setReferenceResolver(resolver);
    }
  }

  @Override
  public int getWrittenId(Object object) {
    if (object == collection) {
      throw new KryoException(
          "A key or value that is not Serializable refers back to its %s. Make it Serializable."
              .formatted(collection.getClass().getSimpleName()));
    }
    return resolver.getWrittenId(object);
  }

  @Override
  public void setKryo(Kryo kryo) {
    resolver.setKryo(kryo);
  }

  @Override
  public int addWrittenObject(Object object) {
    return resolver.addWrittenObject(object);
  }

  @Override
  public int nextReadId(Class type) {
    return resolver.nextReadId(type);
  }

  @Override
  public void setReadObject(int id, Object object) {
    resolver.setReadObject(id, object);
  }

  @Override
  public Object getReadObject(Class type, int id) {
    return resolver.getReadObject(type, id);
  }

  @Override
  public void reset() {
    resolver.reset();
  }

  @Override
  public boolean useReferences(Class type) {
    return resolver.useReferences(type);
  }
}
