<#import "/@codegen/types.ftl" as types>
<#import "parts.ftli" as parts>
<@pp.dropOutputFile/>
<#list types.maps as M>
<#assign K = M.K V = M.V Entry = "${M.name}Map.Entry${M.args}">
<@types.class name="${M.name}EntryView">
package io.unihash.collections;

<@parts.importTable K=K name="${M.name}Table"/>
import io.unihash.collections.internal.views.Texts;
import ${K.pkg}.${M.name}Map;
import it.unimi.dsi.fastutil.objects.AbstractObjectSet;
import it.unimi.dsi.fastutil.objects.ObjectIterator;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The live set of a map's entries. */
final class ${M.name}EntryView${parts.declared(M.args)} extends AbstractObjectSet<${Entry}>
    implements ${M.name}Map.FastEntrySet${M.args} {
  private final ${M.name}UniversalHashMap${M.args} map;

  /** Creates the view of a map, which it calls where fastutil's view does. */
  ${M.name}EntryView(${M.name}UniversalHashMap${M.args} map) {
    this.map = map;
  }

  private ${M.name}Table${M.args} table() {
    return map.table();
  }

  @Override
  public int size() {
    return table().size();
  }

  @Override
  public boolean contains(@Nullable Object entry) {
    return find(entry) >= 0;
  }

  @Override
  public boolean remove(@Nullable Object entry) {
    return table().removeIfFound(find(entry));
  }

  @Override
  public void clear() {
    map.clear();
  }

  @Override
  public ObjectIterator<${Entry}> iterator() {
    return new EntryIterator();
  }

  @Override
  public ObjectIterator<${Entry}> fastIterator() {
    return new ReusingIterator();
  }

  @Override
  public void forEach(Consumer<? super ${Entry}> action) {
    Objects.requireNonNull(action, "action");
    table().forEachPosition(position -> action.accept(new LiveEntry().moveTo(position)));
  }

  @Override
  public void fastForEach(Consumer<? super ${Entry}> action) {
    Objects.requireNonNull(action, "action");
    LiveEntry entry = new LiveEntry();
    table().forEachPosition(position -> action.accept(entry.moveTo(position)));
  }

<@parts.collectionContract T=types.object(Entry) K=K isSet=true/>
<#if !K.primitive>

<@parts.hasherRemoval searcher="this"/>
</#if>

  private int find(@Nullable Object object) {
    if (object instanceof Map.Entry<?, ?> entry) {
      int position = table().${parts.findObject(K)}(entry.getKey());
      if (position >= 0 && Objects.equals(table().valueAt(position), entry.getValue())) {
        return position;
      }
    }
    return -1;
  }

  private final class EntryIterator extends ${parts.cursor(K)} implements ObjectIterator<${Entry}> {
    EntryIterator() {
      super(table());
    }

    @Override
    public ${Entry} next() {
      return new LiveEntry().moveTo(advance());
    }
  }

  private final class ReusingIterator extends ${parts.cursor(K)} implements ObjectIterator<${Entry}> {
    private final LiveEntry entry = new LiveEntry();

    ReusingIterator() {
      super(table());
    }

    @Override
    public ${Entry} next() {
      return entry.moveTo(advance());
    }
  }

  /** Follows its key while the map holds it, and keeps the value it last saw after that. */
  @SuppressWarnings("NullAway.Init") // It is moved to an entry before anyone sees it.
  private final class LiveEntry implements ${Entry} {
    private ${K.type} key;
    private ${V.type} value;
    private int firstPosition;
    private int modCount;

    LiveEntry moveTo(int position) {
      key = table().keyAt(position);
      value = table().valueAt(position);
      firstPosition = position;
      modCount = table().modCount();
      return this;
    }

    private int position() {
      return table().modCount() == modCount ? firstPosition : table().find(key);
    }

    @Override
    public ${K.type} get${K.suffix}Key() {
      return key;
    }

    @Override
    public ${V.type} get${V.suffix}Value() {
      int position = position();
      if (position >= 0) {
        value = table().valueAt(position);
      }
      return value;
    }

    @Override
    public ${V.type} setValue(${V.type} newValue) {
      ${V.type} old = value;
      int position = position();
      if (position >= 0) {
        old = table().valueAt(position);
        table().setValueAt(position, newValue);
      }
      value = newValue;
      return old;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Map.Entry<?, ?> entry
          && Objects.equals(key, entry.getKey())
          && Objects.equals(get${V.suffix}Value(), entry.getValue());
    }

    @Override
    public int hashCode() {
      return ${types.hashCode(K, "key")} ^ ${types.hashCode(V, "get${V.suffix}Value()")};
    }

    @Override
    public String toString() {
      return key + "=" + get${V.suffix}Value();
    }
  }
}
</@types.class>
</#list>
