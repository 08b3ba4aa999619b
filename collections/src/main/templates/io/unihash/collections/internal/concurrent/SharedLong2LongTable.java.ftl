<#import "/@codegen/types.ftl" as types>
<#import "../../concurrentTypes.ftli" as concurrent>
<@pp.dropOutputFile/>
<#list concurrent.all as M>
<#assign K = M.K V = M.V Node = concurrent.node(M) Self = "Shared${M.name}Table">
<#assign Query = K.primitive?then(K.type, "Object") Result = "@Nullable ${V.boxed}">
<#assign Function = "BiFunction<? super ${K.boxed}, ? super @Nullable ${V.boxed}, ? extends @Nullable ${V.boxed}>">
<#-- An object key comes with its code, so that it is hashed once. -->
<#assign keyAndCode = K.primitive?then("key", "key, code")>
<#macro hash>
<#if !K.primitive>
    int code = codeOf(key);
</#if>
</#macro>
<#-- Ends a function's run on an entry. -->
<#function idle node>
  <#return "${node}.${K.primitive?then('busy = false', 'bits &= ObjectNode.CODE_MASK')}; // A call could overflow the stack.">
</#function>
<@types.class name=Self>
package io.unihash.collections.internal.concurrent;

import io.unihash.collections.internal.table.TableOptions;
import java.util.Objects;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * The calls of a concurrent map on one key. Each finds the key's entry without a lock, and adds one
 * or locks it. If the entry has died meanwhile, it begins again.
 */
public final class ${Self}${M.args} extends Shared${K.name}Keys {
  /** Creates an empty table. */
  public ${Self}(TableOptions options, Limits limits) {
    super(options, limits, options.newRandomness());
  }
<#if K.primitive>

  /** Returns the entry of a key, which may have no value, or null. */
  public @Nullable ${Node} find(${K.type} key) {
    return (${Node}) findNode(key);
  }
</#if>

  /** Returns a key's value, or null. */
  public ${Result} get(${Query} key) {
    return valueOf(find(key));
  }
<#-- A primitive value has these twice, since only a box can say that there was none. It is made before any change. -->
<#list V.primitive?then([V.type, Result], [Result]) as R>

  /** Adds a key or, if it may, replaces its value. It returns the value before, or {@code none}. */
  public ${R} put(${K.type} key, ${V.type} value, boolean replaces, ${R} none) {
<#if !V.primitive>
    Objects.requireNonNull(value, "value");
</#if>
<@hash/>
    while (true) {
      ${Node} node = findOrAdd(${keyAndCode}, value);
      if (node == null) {
        return none;
      }
<#if V.primitive>
      if (!replaces && node.isPresent()) {
        return node.value();
      }
<#else>
      ${Result} seen = replaces ? null : valueOf(node);
      if (seen != null) {
        return seen;
      }
</#if>
      synchronized (node) {
        if (mayChange(node)) {
          ${R} old = lockedValue(node);
          if (replaces) {
            node.setValue(value);
          }
          return old;
        }
      }
    }
  }

  /** Replaces the value of a key that is present, and returns the one before, or {@code none}. */
  public ${R} replace(${K.type} key, ${V.type} value, ${R} none) {
<#if !V.primitive>
    Objects.requireNonNull(value, "value");
</#if>
    for (${Node} node = find(key); node != null; node = find(key)) {
      synchronized (node) {
        if (mayChange(node)) {
          ${R} old = lockedValue(node);
          node.setValue(value);
          return old;
        }
      }
    }
    return none;
  }

  /** Removes a key, and returns its value or {@code none}. */
  public ${R} remove(${Query} key, ${R} none) {
    for (${Node} node = find(key); node != null; node = find(key)) {
      synchronized (node) {
        if (mayChange(node)) {
          ${R} old = lockedValue(node);
          unlink(node);
          return old;
        }
      }
    }
    return none;
  }
</#list>

  /** Replaces or else removes a key's value if it is as expected, and returns whether it was. */
  public boolean changeIf(${Query} key, ${V.erased} expected, boolean removes, ${V.primitive?then(V.type, "@Nullable V")} value) {
    for (${Node} node = find(key); node != null; node = find(key)) {
      synchronized (node) {
        if (mayChange(node)) {
          boolean matches = ${types.equal(V, "expected", "node.value()")};
          if (matches && removes) {
            unlink(node);
          } else if (matches) {
            node.setValue(${V.primitive?then("value", "Objects.requireNonNull(value)")});
          }
          return matches;
        }
      }
    }
    return false;
  }

  /** Gives a key that is present what a function returns, or removes it for null. */
  public ${Result} computeIfPresent(
      ${K.type} key, BiFunction<? super ${K.boxed}, ? super ${V.boxed}, ? extends ${Result}> function) {
    Objects.requireNonNull(function, "function");
    for (${Node} node = find(key); node != null; node = find(key)) {
      synchronized (node) {
        if (mayChange(node)) {
          return update(node, function, key, lockedValue(node));
        }
      }
    }
    return null;
  }

  /** Gives a key what a function returns. One that is present keeps its value unless it may not. */
  public ${Result} compute(${K.type} key, ${Function} function, boolean alsoIfPresent) {
    Objects.requireNonNull(function, "function");
<@hash/>
    while (true) {
      ${Node} node = find(${keyAndCode});
      if (node == null) {
        ${Node} pending = new ${Node}(${keyAndCode});
        synchronized (pending) {
          try {
            node = (${Node}) link(pending, false);
            if (node == null) {
              return settle(pending, key, function);
            }
          } finally {
            ${idle("pending")}
          }
        }
      }
      synchronized (node) {
        if (mayChange(node)) {
          return alsoIfPresent ? update(node, function, key, lockedValue(node)) : valueOf(node);
        }
      }
    }
  }

  /** Adds a key with a value, or gives it what a function makes of its own and that. */
  public ${Result} merge(
      ${K.type} key, ${V.boxed} value, BiFunction<? super ${V.boxed}, ? super ${V.boxed}, ? extends ${Result}> function) {
    Objects.requireNonNull(value, "value");
    Objects.requireNonNull(function, "function");
<@hash/>
    while (true) {
      ${Node} node = findOrAdd(${keyAndCode}, value);
      if (node == null) {
        return value;
      }
      synchronized (node) {
        if (mayChange(node)) {
          return update(node, function, lockedValue(node), value);
        }
      }
    }
  }
<#if V.primitive>

  /** Does the same without boxes. */
  public ${V.type} mergeUnboxed(${K.type} key, ${V.type} value, java.util.function.${V.name}BinaryOperator function) {
    Objects.requireNonNull(function, "function");
    while (true) {
      ${Node} node = findOrAdd(key, value);
      if (node == null) {
        return value;
      }
      synchronized (node) {
        if (mayChange(node)) {
          ${V.type} merged;
          node.setBusy();
          try {
            merged = function.applyAs${V.name}(node.value(), value);
          } finally {
            ${idle("node")}
          }
          node.setValue(merged);
          return merged;
        }
      }
    }
  }

  /** Adds to a key's value, which for an absent key is {@code none}, and returns it as it was. */
  public ${V.type} addTo(${K.type} key, ${V.type} increment, ${V.type} none) {
    while (true) {
      ${Node} node = findOrAdd(key, none + increment);
      if (node == null) {
        return none;
      }
      synchronized (node) {
        if (mayChange(node)) {
          ${V.type} old = node.value();
          node.setValue(old + increment);
          return old;
        }
      }
    }
  }
</#if>

  /** Returns the value of an entry, or null if there is no entry or it has none. */
<#if V.primitive>
  public ${Result} valueOf(@Nullable ${Node} node) {
    return node == null || !node.isPresent() ? null : node.value();
  }
<#else>
  @SuppressWarnings("unchecked") // Only values of this type are stored.
  public ${Result} valueOf(@Nullable ${Node} node) {
    return node == null ? null : (V) node.value();
  }
</#if>

  /** Returns the value of an entry that is present and locked. */
  private ${V.type} lockedValue(${Node} node) {
    return ${V.primitive?then("node.value()", "Objects.requireNonNull(valueOf(node))")};
  }

  /** Returns the entry of a key, or else adds the key and returns null. */
  private @Nullable ${Node} findOrAdd(${K.type} key, <#if !K.primitive>int code, </#if>${V.type} value) {
    ${Node} node = find(${keyAndCode});
    return node != null ? node : (${Node}) link(new ${Node}(${keyAndCode}, value), true);
  }

  /** Runs a function on an entry that is present and locked, and stores what it returns. */
  private <A> ${Result} update(
      ${Node} node, BiFunction<? super A, ? super ${V.boxed}, ? extends ${Result}> function, A first, ${V.boxed} second) {
    ${Result} value;
    node.setBusy();
    try {
      value = function.apply(first, second);
    } finally {
      ${idle("node")}
    }
    if (value == null) {
      unlink(node);
    } else {
      node.setValue(value);
    }
    return value;
  }

  /** Runs a function on a pending entry, which is then present or dead. */
  private ${Result} settle(${Node} node, ${K.type} key, ${Function} function) {
    ${Result} value = null;
    try {
      value = function.apply(key, null);
      return value;
    } finally {
      if (value == null) {
        unlink(node);
      } else {
        countIn(node);
        node.set${V.primitive?then("First", "")}Value(value);
      }
    }
  }
}
</@types.class>
</#list>
