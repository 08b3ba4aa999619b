<#import "/@codegen/types.ftl" as types>
<#import "parts.ftli" as parts>
<@pp.dropOutputFile/>
<#list types.maps as M>
<#assign V = M.V>
<@types.class name="${M.name}ValueView">
package io.unihash.collections;

<@parts.importTable K=M.K name="${M.name}Table"/>
import io.unihash.collections.internal.views.Texts;
import ${V.pkg}.Abstract${V.name}Collection;
import ${V.pkg}.${V.name}Iterator;
import java.util.Objects;
import ${V.lambdas}.${V.suffix}Consumer;
import org.jspecify.annotations.Nullable;

/** The live collection of a map's values. */
@SuppressWarnings("deprecation") // fastutil deprecates the boxing methods of java.util.
final class ${M.name}ValueView${parts.declared(M.args)} extends Abstract${V.name}Collection${V.args} {
  private final ${M.name}UniversalHashMap${M.args} map;

  /** Creates the view of a map, which it calls where fastutil's view does. */
  ${M.name}ValueView(${M.name}UniversalHashMap${M.args} map) {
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
  public boolean contains(${V.query} value) {
    return map.containsValue(value);
  }

  @Override
  public boolean ${V.primitive?then("rem", "remove")}(${V.query} value) {
    return table().removeIfFound(find(table(), value));
  }

  @Override
  public void clear() {
    map.clear();
  }

  @Override
  public ${V.name}Iterator${V.args} iterator() {
    return new ValueIterator();
  }

  @Override
  public void forEach(${V.primitive?then("${V.name}Consumer", "Consumer<? super V>")} action) {
    Objects.requireNonNull(action, "action");
    table().forEachPosition(position -> action.accept(table().valueAt(position)));
  }

<@parts.collectionContract T=V K=M.K isSet=false/>

  /** Returns the position of the first entry with this value, or -1. */
  static ${parts.declared(M.args)} int find(${M.name}Table${M.args} table, ${V.query} value) {
    for (${parts.cursor(M.K)} cursor = new ${parts.cursor(M.K)}(table); cursor.hasNext(); ) {
      int position = cursor.advance();
      if (${types.equal(V, "value", "table.valueAt(position)")}) {
        return position;
      }
    }
    return -1;
  }

  private final class ValueIterator extends ${parts.cursor(M.K)} implements ${V.name}Iterator${V.args} {
    ValueIterator() {
      super(table());
    }

    @Override
    public ${V.type} next${V.suffix}() {
      return table().valueAt(advance());
    }
  }
}
</@types.class>
</#list>
