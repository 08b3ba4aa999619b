package io.unihash.collections.internal.concurrent;

import io.unihash.collections.internal.objects.KeyFunction;
import io.unihash.collections.internal.table.TableOptions;
import io.unihash.core.internal.keys.KeyEquality;
import java.util.Objects;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** How a {@link SharedTable} finds and links object keys, and what it does about twins. */
public abstract class SharedObjectKeys extends SharedTable {
  private final KeyEquality equality;

  /**
   * Gives the codes under a key hasher, and is otherwise null. An entry keeps its code, so this is
   * drawn once. Keys that were aimed at it are twins, whose group draws another.
   */
  private final @Nullable KeyFunction function;

  SharedObjectKeys(TableOptions options, Limits limits, RandomGenerator random) {
    super(options, limits, random);
    equality = options.equality();
    function = equality.hasher() == null ? null : new KeyFunction(options, 0, random);
  }

  /** Returns the entry of a key, which may have no value, or null. */
  public final @Nullable ObjectNode find(Object key) {
    if (function == null) {
      return find(key, key.hashCode() & ObjectNode.CODE_MASK);
    }
    return equality.admits(Objects.requireNonNull(key, "key")) ? find(key, codeOf(key)) : null;
  }

  /** Returns the code of a key that is to be stored, or throws if a key hasher does not take it. */
  final int codeOf(Object key) {
    Objects.requireNonNull(key, "key");
    return (function == null ? key.hashCode() : function.codeOfAccepted(key))
        & ObjectNode.CODE_MASK;
  }

  final @Nullable ObjectNode find(Object key, int code) {
    Object chain = chainOf(code);
    while (chain != null) {
      Object node = chain;
      chain = null;
      if (node instanceof Fork fork) {
        chain = fork.rest;
        if (fork.tag != code) {
          continue;
        }
        node = fork.node;
      }
      if (node instanceof ObjectNode entry) {
        if (entry.code() == code && isEqual(key, entry.key)) {
          return entry;
        }
      } else if (((TwinGroup) node).word() == code) {
        return ((TwinGroup) node).find(key);
      }
    }
    return null;
  }

  @Override
  final @Nullable EntryNode linkIn(Segment segment, EntryNode entry) {
    ObjectNode node = (ObjectNode) entry;
    int twins = 0;
    Object head = segment.buckets().chainOf(node.code());
    for (Object chain = head; chain != null; chain = Fork.restOf(chain)) {
      if (Fork.beginsWith(chain, node.code())) {
        if (Fork.firstOf(chain) instanceof TwinGroup group) {
          return group.add(node);
        }
        ObjectNode twin = (ObjectNode) Fork.firstOf(chain);
        if (isEqual(node.key, twin.key)) {
          return twin;
        }
        twins++;
      }
    }
    if (twins < limits.fewTwins) {
      segment.add(node);
    } else {
      gather(segment, head, node);
    }
    return null;
  }

  @Override
  final void unlinkIn(Segment segment, EntryNode node) {
    if (!segment.remove(node) && segment.buckets().find(node.word()) instanceof TwinGroup group) {
      group.remove((ObjectNode) node);
      if (group.isEmpty()) {
        segment.remove(group);
      }
    }
  }

  /** Calls {@code equals} itself where it can, which gives that call a profile of its own. */
  private boolean isEqual(Object key, Object stored) {
    return key == stored || (function == null ? key.equals(stored) : equality.equal(key, stored));
  }

  /** Replaces the twins of a new entry by a group that holds them and it. */
  private void gather(Segment segment, @Nullable Object head, ObjectNode node) {
    TwinGroup group = new TwinGroup(node.code(), limits, options.forPart(segment.rule().random()));
    for (Object chain = head; chain != null; chain = Fork.restOf(chain)) {
      if (Fork.beginsWith(chain, node.code())) {
        group.adopt((ObjectNode) Fork.firstOf(chain));
      }
    }
    group.adopt(node);
    segment.gather(group);
  }
}
