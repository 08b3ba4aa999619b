package io.unihash.collections;

import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.commons.collections4.map.AbstractMapTest;

/** The map suite of Apache Commons Collections. */
class CommonsSuiteTest extends AbstractMapTest<Map<String, String>, String, String> {
  @Override
  public Map<String, String> makeObject() {
    return new UniversalHashMap<>();
  }

  @Override
  public Map<String, String> makeConfirmedMap() {
    return new LinkedHashMap<>();
  }

  /** Its kept streams are those of its own classes; {@link SerializationTest} reads ours. */
  @Override
  protected boolean skipSerializedCanonicalTests() {
    return true;
  }
}
