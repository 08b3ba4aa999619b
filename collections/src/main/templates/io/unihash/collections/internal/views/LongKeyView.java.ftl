<#import "/@codegen/types.ftl" as types>
<#import "../../parts.ftli" as parts>
<@pp.dropOutputFile/>
<#list types.keys as K>
<#assign Table = K.primitive?then("${K.name}Keys", "KeyTable<K>")>
<@types.class name="${K.name}KeyView">
package io.unihash.collections.internal.views;

import ${parts.layout(K)}.${parts.cursor(K)};
import ${parts.layout(K)}.${Table?keep_before("<")};
import ${K.pkg}.Abstract${K.name}Set;
import ${K.pkg}.${K.name}Iterator;
import java.util.Objects;
import java.util.function.${K.suffix}Consumer;
import org.jspecify.annotations.Nullable;

/** The live set of a table's keys. */
@SuppressWarnings("deprecation") // fastutil deprecates the boxing methods of java.util.
public class ${K.name}KeyView${parts.declared(K.args)} extends Abstract${K.name}Set${K.args} {
  private final ${Table} table;

  /** Creates the view. */
  public ${K.name}KeyView(${Table} table) {
    this.table = table;
  }

  @Override
  public int size() {
    return table.size();
  }

  @Override
  public boolean contains(${K.query} key) {
    return table.find(key) >= 0;
  }

  @Override
  public boolean remove(${K.query} key) {
    return table.removeIfFound(table.find(key));
  }

  @Override
  public void clear() {
    table.clear();
  }

  @Override
  public ${K.name}Iterator${K.args} iterator() {
    return new KeyIterator();
  }

  @Override
  public void forEach(${K.primitive?then("${K.name}Consumer", "Consumer<? super K>")} action) {
    Objects.requireNonNull(action, "action");
    table.forEachPosition(position -> action.accept(table.keyAt(position)));
  }

<@parts.collectionContract T=K K=K isSet=true/>
<#if !K.primitive>

<@parts.hasherRemoval searcher="table"/>
</#if>

  private final class KeyIterator extends ${parts.cursor(K)} implements ${K.name}Iterator${K.args} {
    KeyIterator() {
      super(table);
    }

    @Override
    public ${K.type} next${K.suffix}() {
      return table.keyAt(advance());
    }
  }
}
</@types.class>
</#list>
