package io.unihash.testing;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Loads the library and its tests a second time, and rewrites the library's methods. */
public abstract class RewritingLoader extends ClassLoader {
  RewritingLoader() {
    super(RewritingLoader.class.getClassLoader());
  }

  abstract MethodVisitor rewrite(MethodVisitor next);

  /** Returns an instance of this loader's copy of a public class, as a type of the JDK. */
  @SuppressWarnings("unchecked") // The copy implements what the class does.
  public final <T> T newCopyOf(Class<? extends T> type) throws ReflectiveOperationException {
    return (T) loadClass(type.getName()).getConstructor().newInstance();
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    Class<?> loaded = findLoadedClass(name);
    if (loaded != null || !name.startsWith("io.unihash.")) {
      return loaded != null ? loaded : super.loadClass(name, resolve);
    }
    URL file = getParent().getResource(name.replace('.', '/') + ".class");
    try (InputStream in = file.openStream()) {
      byte[] plain = in.readAllBytes();
      byte[] bytes = file.getPath().contains("/test-classes/") ? plain : instrument(plain);
      return defineClass(name, bytes, 0, bytes.length);
    } catch (IOException e) {
      throw new ClassNotFoundException(name, e);
    }
  }

  private byte[] instrument(byte[] plain) {
    ClassWriter writer = new ClassWriter(0);
    new ClassReader(plain)
        .accept(
            new ClassVisitor(Opcodes.ASM9, writer) {
              @Override
              public MethodVisitor visitMethod(
                  int access, String name, String type, String signature, String[] thrown) {
                return rewrite(super.visitMethod(access, name, type, signature, thrown));
              }
            },
            0);
    return writer.toByteArray();
  }
}
