package io.unihash.collections.internal.concurrent;

import java.util.stream.IntStream;

/** How a shared table has spread its keys. A group of twins adds the buckets of its own table. */
public final class Census {
  private final IntStream.Builder sizes = IntStream.builder();
  private int redraws;

  Census(Segment[] segments, int earlierRedraws) {
    redraws = earlierRedraws;
    for (Segment segment : segments) {
      count(segment);
    }
  }

  /** Returns the number of keys in each bucket. It may be called once. */
  public int[] bucketSizes() {
    return sizes.build().toArray();
  }

  /** Returns how many functions were drawn because of collisions. */
  public int redraws() {
    return redraws;
  }

  private void count(Segment segment) {
    redraws += segment.rule().redraws();
    Buckets buckets = segment.buckets();
    for (int bucket = 0; bucket < buckets.length(); bucket++) {
      int size = 0;
      for (Object chain = buckets.chainAt(bucket); chain != null; chain = Fork.restOf(chain)) {
        if (Fork.firstOf(chain) instanceof TwinGroup group) {
          count(group.ties());
        } else {
          size += presentIn(Fork.firstOf(chain));
        }
      }
      sizes.add(size);
    }
  }

  private static int presentIn(Node node) {
    Walk members = node.members();
    if (members == null) {
      return node.isPresent() ? 1 : 0;
    }
    int present = 0;
    for (Node member = members.next(); member != null; member = members.next()) {
      present += presentIn(member);
    }
    return present;
  }
}
