package io.unihash.bench.libraries;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.common.collect.HashBasedTable;
import com.google.common.collect.HashMultimap;
import com.google.common.collect.SetMultimap;
import com.google.common.collect.Table;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.LongSupplier;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jgrapht.Graph;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.Pseudograph;
import org.json.JSONArray;
import org.json.JSONObject;
import org.yaml.snakeyaml.Yaml;

/**
 * What a user might ask of a library. A job makes no hash table itself, and returns a number that
 * depends on the library's answers but not on the order of iteration.
 */
public final class Job {
  private static final int VERTICES = 20_000;
  private static final int EDGES = 60_000;

  private Job() {}

  /** Makes the input of a job, and returns the job. */
  public static LongSupplier prepare(String name) {
    List<List<String>> phrases = Documents.phrases();
    String table = Documents.csv(20_000);
    String document = Documents.json(name.equals("yaml") ? 2_000 : 20_000);
    ObjectMapper mapper = new ObjectMapper();
    return switch (name) {
      case "jgrapht" -> Job::searchGraph;
      case "csv" -> () -> readCsv(table);
      case "json" -> () -> readJson(document);
      case "jackson" -> () -> readTree(mapper, document);
      case "yaml" -> () -> readYaml(document);
      case "table" -> () -> countNeighbours(phrases);
      case "multimap" -> () -> indexWords(phrases);
      default -> throw new IllegalArgumentException("No such job: " + name);
    };
  }

  /** JGraphT builds a random graph, and finds its components and the paths from one vertex. */
  private static long searchGraph() {
    Graph<Integer, DefaultEdge> graph = new Pseudograph<>(null, DefaultEdge::new, false);
    for (int vertex = 0; vertex < VERTICES; vertex++) {
      graph.addVertex(vertex);
    }
    SplittableRandom random = new SplittableRandom(1);
    for (int edge = 0; edge < EDGES; edge++) {
      graph.addEdge(random.nextInt(VERTICES), random.nextInt(VERTICES));
    }
    var paths = new DijkstraShortestPath<>(graph).getPaths(0);
    long sum = new ConnectivityInspector<>(graph).connectedSets().size();
    for (int vertex = 0; vertex < VERTICES; vertex++) {
      sum += (long) Math.min(paths.getWeight(vertex), VERTICES);
    }
    return sum;
  }

  /** Commons CSV reads each row by its columns' names, and as a map. */
  private static long readCsv(String table) {
    long sum = 0;
    CSVFormat format = CSVFormat.DEFAULT.builder().setHeader().get();
    try (CSVParser rows = format.parse(new StringReader(table))) {
      for (CSVRecord row : rows) {
        sum += row.get("name").length() + row.toMap().getOrDefault("script", "").length();
      }
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return sum;
  }

  /** JSON-java parses a document, and two fields of each record are read. */
  private static long readJson(String document) {
    long sum = 0;
    JSONArray records = new JSONArray(document);
    for (int index = 0; index < records.length(); index++) {
      JSONObject record = records.getJSONObject(index);
      sum += record.getString("name").length() + record.getJSONObject("case").getInt("upper");
    }
    return sum;
  }

  /** Jackson does the same with its tree, and writes that out again. */
  private static long readTree(ObjectMapper mapper, String document) {
    try {
      JsonNode records = mapper.readTree(document);
      long sum = mapper.writeValueAsString(records).length();
      for (JsonNode record : records) {
        sum += record.path("name").asText().length() + record.path("case").path("upper").asInt();
      }
      return sum;
    } catch (JsonProcessingException impossible) {
      throw new UncheckedIOException(impossible);
    }
  }

  /** SnakeYAML loads a document as maps and lists. */
  private static long readYaml(String document) {
    List<Map<String, Object>> records = new Yaml().load(document);
    long sum = 0;
    for (Map<String, Object> record : records) {
      sum += (Integer) record.getOrDefault("code", 0) + record.size();
    }
    return sum;
  }

  /** Guava's table counts how often one word follows another. */
  private static long countNeighbours(List<List<String>> phrases) {
    Table<String, String, Integer> counts = HashBasedTable.create();
    for (List<String> words : phrases) {
      for (int index = 1; index < words.size(); index++) {
        Integer count = counts.get(words.get(index - 1), words.get(index));
        counts.put(words.get(index - 1), words.get(index), count == null ? 1 : count + 1);
      }
    }
    long sum = 0;
    for (Table.Cell<String, String, Integer> cell : counts.cellSet()) {
      long count = Objects.requireNonNull(cell.getValue());
      sum += count * count;
    }
    return sum;
  }

  /** Guava's multimap lists the phrases of each word, and is asked which follow their like. */
  private static long indexWords(List<List<String>> phrases) {
    SetMultimap<String, Integer> index = HashMultimap.create();
    for (int phrase = 0; phrase < phrases.size(); phrase++) {
      for (String word : phrases.get(phrase)) {
        index.put(word, phrase);
      }
    }
    long sum = index.size();
    for (int phrase = 1; phrase < phrases.size(); phrase++) {
      for (String word : phrases.get(phrase)) {
        sum += index.containsEntry(word, phrase - 1) ? 1 : 0;
      }
    }
    return sum;
  }
}
