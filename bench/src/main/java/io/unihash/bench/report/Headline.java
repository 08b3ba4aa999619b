package io.unihash.bench.report;

import io.unihash.bench.run.Cell;
import io.unihash.bench.run.Figure;
import java.util.List;

/**
 * One line of the summary: the ratios of some cells.
 *
 * @param charted whether the chart shows it too
 */
record Headline(String ours, String peer, String measure, boolean charted, List<Cell> cells) {
  private static final String SIZES = " size=1000,100000,1000000";
  private static final String KEYS = " keys=text,random,counting";
  private static final String KEYLESS = " size=100000,1000000,10000000";
  private static final String SHARED = "Shared.request size=1000,100000";
  private static final String LONGS = " type=Long2Long keys=random,counting";
  private static final String LONG_LOOKUPS = "PrimitiveLookup.get" + LONGS + SIZES;

  static List<Headline> all() {
    Sides mutable = new Sides("UniversalHashMap", "HashMap", "UniversalHashMap/HashMap");
    Sides frozen = new Sides("FksMap", "HashMap", "FksMap/HashMap");
    Sides immutable =
        new Sides(
            "FksMap",
            "the better of ImmutableMap and Map.copyOf",
            "FksMap/ImmutableMap|Map.copyOf");
    Sides longs = new Sides("Long2LongUniversalHashMap", "fastutil", "UniversalHashMap/fastutil");
    Sides frozenLongs = new Sides("Long2LongFksMap", "fastutil", "FksMap/fastutil");
    Sides minimal = new Sides("MinimalPerfectHash", "Sux4J", "MinimalPerfectHash/Sux4J");
    Sides values = new Sides("LongKeylessDictionary", "Sux4J", "Keyless/peer");
    Sides set = new Sides("LongKeylessDictionary", "BloomFilter", "Keyless/peer");
    Sides files = new Sides("FksFile", "the better of PalDB and Sparkey", "FksFile/PalDB|Sparkey");
    return List.of(
        mutable.charted(
            "libraries", "Libraries.run program=jgrapht,csv,json,jackson,yaml,table,multimap"),
        mutable.charted(
            "programs",
            "Programs.run program=words,groups,pairs,rows,join,scattered,memo,grid,window,requests"),
        mutable.charted("hit: words", "Lookup.get query=hit keys=text,fresh" + SIZES),
        mutable.charted("hit: longs", "Lookup.get query=hit keys=random" + SIZES),
        mutable.charted("hit: integers", "Lookup.get query=hit keys=integers" + SIZES),
        mutable.charted("hit: ids", "Lookup.get query=hit keys=counting" + SIZES),
        mutable.charted(
            "miss, not ids", "Lookup.get query=miss keys=text,fresh,random,integers" + SIZES),
        mutable.listed("miss: ids", "Lookup.get query=miss keys=counting" + SIZES),
        mutable.charted(
            "fill", "Fill.fill keys=text,random,integers,counting size=10,1000,100000,1000000"),
        mutable.charted("iterate", "Iterate.entries" + KEYS + SIZES),
        mutable.listed("remove one key, add another", "Churn.replace" + KEYS + SIZES),
        mutable.listed("create, put 4, read 4", "Tiny.createPutRead" + KEYS),
        new Sides("UniversalLinkedHashMap", "LinkedHashMap", "UniversalLinkedHashMap/LinkedHashMap")
            .charted("cache", "Cache.request keys=text,random size=1000,100000"),
        new Sides(
                "ConcurrentUniversalHashMap",
                "ConcurrentHashMap",
                "ConcurrentUniversalHashMap/ConcurrentHashMap")
            .charted("shared", SHARED + " service=routes,counters,loading,sessions,seen"),
        new Sides(
                "ConcurrentLong2LongUniversalHashMap",
                "ConcurrentHashMap",
                "ConcurrentLong2Long/ConcurrentHashMap")
            .listed("counters", SHARED + " service=counters"),
        frozen.charted("hit: words", "Lookup.get query=hit keys=text,fresh" + SIZES),
        frozen.charted("hit: longs", "Lookup.get query=hit keys=random" + SIZES),
        frozen.charted("hit: integers", "Lookup.get query=hit keys=integers" + SIZES),
        frozen.listed("hit: ids", "Lookup.get query=hit keys=counting" + SIZES),
        frozen.charted(
            "miss, not ids", "Lookup.get query=miss keys=text,fresh,random,integers" + SIZES),
        frozen.charted("build", "Build.copyOf" + KEYS + SIZES),
        immutable.listed("hit", "Lookup.get query=hit" + KEYS + SIZES),
        immutable.listed("miss", "Lookup.get query=miss" + KEYS + SIZES),
        immutable.listed("build", "Build.copyOf" + KEYS + SIZES),
        new Sides("QuadraticMap", "FksMap", "QuadraticMap/FksMap")
            .listed("hit", "Lookup.get query=hit keys=text,random size=4,16,64"),
        longs.charted("hit", LONG_LOOKUPS + " query=hit"),
        longs.charted("miss", LONG_LOOKUPS + " query=miss"),
        longs.charted("fill", "PrimitiveFill.fill" + LONGS + SIZES),
        longs.listed("fill of twelve", "PrimitiveFill.fill" + LONGS + " size=12"),
        frozenLongs.charted("hit", LONG_LOOKUPS + " query=hit"),
        frozenLongs.charted("miss", LONG_LOOKUPS + " query=miss"),
        new Sides("Long2LongFksMap.getAll", "a loop", "getAll/get")
            .listed("hit", "BulkLookup.values" + SIZES),
        minimal.charted("longs", "Minimal.hash keys=random size=100000,1000000,10000000"),
        minimal.charted("strings", "Minimal.hash keys=text size=100000,1000000"),
        minimal.charted("build", "Minimal.build keys=random,text size=100000,1000000"),
        values.charted("value", "Keyless.get use=values query=hit" + KEYLESS),
        values.listed("build", "Keyless.build use=values query=hit size=100000,1000000"),
        set.charted("hit", "Keyless.get use=set query=hit" + KEYLESS),
        set.charted("miss", "Keyless.get use=set query=miss" + KEYLESS),
        set.listed("build", "Keyless.build use=set query=hit size=100000,1000000"),
        files.charted("hit", "FileLookup.get size=1000000 query=hit"),
        files.charted("miss", "FileLookup.get size=1000000 query=miss"),
        new Sides("HashFamilies.bytes()", "hash4j's Polymur", "bytes()/Polymur")
            .listed("hash", "HashBytes.hash size=16,64,1024"));
  }

  List<Double> ratios(Sheet sheet) {
    return cells.stream().map(sheet::value).toList();
  }

  /** Returns NaN unless every cell was measured: the mean of the rest could flatter us. */
  double mean(Sheet sheet) {
    return Figure.geometricMean(ratios(sheet));
  }

  private record Sides(String ours, String peer, String subjects) {
    Headline charted(String measure, String cells) {
      return new Headline(ours, peer, measure, true, Cell.grid(cells + " subject=" + subjects));
    }

    Headline listed(String measure, String cells) {
      return new Headline(ours, peer, measure, false, charted(measure, cells).cells());
    }
  }
}
