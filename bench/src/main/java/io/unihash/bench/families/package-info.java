/**
 * JMH benchmarks of the hash families and their peers. Each hashes independent keys that sit in the
 * cache, so it measures throughput. Every hash goes to a black hole, which keeps the compiler from
 * vectorising across keys as no table could.
 */
@NullMarked
package io.unihash.bench.families;

import org.jspecify.annotations.NullMarked;
