package io.unihash.spark;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.KryoException;
import com.esotericsoftware.kryo.Serializer;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;
import java.io.Serializable;

/**
 * Lets Kryo carry a collection in its own serialized form, which has its options. Any key or value
 * that is not {@link Serializable} goes back to Kryo.
 */
final class SerialFormSerializer extends Serializer<Object> {
  /** What Kryo wrote for one object inside the form. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record Embedded(byte[] bytes) implements Serializable {}

  @Override
  public void write(Kryo kryo, Output output, Object collection) {
    ByteArrayOutputStream form = new ByteArrayOutputStream();
    try {
      ObjectOutputStream out =
          new ObjectOutputStream(form) {
            {
              enableReplaceObject(true);
            }

            @Override
            protected Object replaceObject(Object part) {
              if (part instanceof Serializable) {
                return part;
              }
              Output embedded = new Output(64, -1);
              CycleGuard.write(kryo, embedded, part, collection);
              return new Embedded(embedded.toBytes());
            }
          };
      out.writeObject(collection);
      out.flush();
    } catch (IOException e) {
      throw new KryoException(e);
    }
    output.writeInt(form.size());
    output.writeBytes(form.toByteArray());
  }

  @Override
  public Object read(Kryo kryo, Input input, Class<Object> type) {
    InputStream form = new ByteArrayInputStream(input.readBytes(input.readInt()));
    try {
      ObjectInputStream in =
          new ObjectInputStream(form) {
            {
              enableResolveObject(true);
            }

            /** The job's classes may be in a loader that this library's does not see. */
            @Override
            protected Class<?> resolveClass(ObjectStreamClass description)
                throws IOException, ClassNotFoundException {
              try {
                return Class.forName(description.getName(), false, kryo.getClassLoader());
              } catch (ClassNotFoundException elsewhere) {
                return super.resolveClass(description);
              }
            }

            @Override
            protected Object resolveObject(Object part) {
              return part instanceof Embedded embedded
                  ? kryo.readClassAndObject(new Input(embedded.bytes()))
                  : part;
            }
          };
      return in.readObject();
    } catch (IOException | ClassNotFoundException e) {
      throw new KryoException(e);
    }
  }
}
