package io.unihash.collections.internal.concurrent;

import io.unihash.collections.internal.table.TableOptions;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** How a {@link SharedTable} finds and links {@code long} keys, which have no twins. */
public abstract class SharedLongKeys extends SharedTable {
  SharedLongKeys(TableOptions options, Limits limits, RandomGenerator random) {
    super(options, limits, random);
  }

  /** Returns the entry of a key, which may have no value, or null. */
  final @Nullable LongNode findNode(long key) {
    int tag = Fork.tagOf(key);
    Object chain = chainOf(key);
    for (; chain instanceof Fork fork; chain = fork.rest) {
      if (fork.tag == tag && ((LongNode) fork.node).key() == key) {
        return (LongNode) fork.node;
      }
    }
    return chain != null && ((LongNode) chain).key() == key ? (LongNode) chain : null;
  }

  @Override
  final @Nullable EntryNode linkIn(Segment segment, EntryNode node) {
    LongNode other = findNode(node.word());
    if (other == null) {
      segment.add(node);
    }
    return other;
  }

  @Override
  final void unlinkIn(Segment segment, EntryNode node) {
    segment.remove(node);
  }
}
