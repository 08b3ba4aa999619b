<#import "/@codegen/types.ftl" as types>
<#import "parts.ftli" as parts>
<@pp.dropOutputFile/>
<#list types.keys as K>
<#assign Table = K.primitive?then("${K.name}Keys", "BareTable<K>")>
<@types.class name="${K.name}KeyView">
package io.unihash.collections;

<@parts.importTable K=K name="${K.name}Keys"/>
import io.unihash.collections.internal.views.Texts;
import ${K.pkg}.Abstract${K.name}Set;
import ${K.pkg}.${K.name}Iterator;
import java.util.Objects;
import java.util.function.${K.suffix}Consumer;
import org.jspecify.annotations.Nullable;

/** The live set of a table's keys. */
@SuppressWarnings("deprecation") // fastutil deprecates the boxing methods of java.util.
abstract class ${K.name}KeyView${parts.declared(K.args)} extends Abstract${K.name}Set${K.args} {
  abstract ${Table} table();

  @Override
  public int size() {
    return table().size();
  }

  @Override
  public ${K.name}Iterator${K.args} iterator() {
    return new Walk${K.args}(table());
  }

  @Override
  public void forEach(${K.primitive?then("${K.name}Consumer", "Consumer<? super K>")} action) {
    Objects.requireNonNull(action, "action");
    ${Table} table = table();
    table.forEachPosition(position -> action.accept(table.keyAt(position)));
  }

<@parts.collectionContract T=K K=K isSet=true/>
<#if !K.primitive>

<@parts.hasherRemoval searcher="table()"/>
</#if>

  /** Gives the keys of a table. */
  static final class Walk${parts.declared(K.args)} extends ${parts.cursor(K)} implements ${K.name}Iterator${K.args} {
    private final ${Table} table;

    Walk(${Table} table) {
      super(table);
      this.table = table;
    }

    @Override
    public ${K.type} next${K.suffix}() {
      return table.keyAt(advance());
    }
  }
}
</@types.class>
</#list>
