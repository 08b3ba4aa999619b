package io.unihash.bench.report;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonParser;
import io.unihash.bench.plan.Plan;
import io.unihash.bench.plan.Section;
import io.unihash.bench.plan.Section.Jvm;
import io.unihash.bench.run.Results;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A directory with two files for each measured section: JMH's JSON and the run's conditions. */
public final class ResultStore {
  private static final Gson GSON = new GsonBuilder().setPrettyPrinting().create();

  private final Path directory;

  /** Opens a directory, which need not exist yet. */
  public ResultStore(Path directory) {
    this.directory = directory;
  }

  /** Replaces a section's results with these JSON documents of JMH. */
  public void save(Section section, List<String> documents, Conditions conditions)
      throws IOException {
    JsonArray forks = new JsonArray();
    documents.forEach(json -> forks.addAll(JsonParser.parseString(json).getAsJsonArray()));
    Files.createDirectories(directory);
    Files.writeString(conditionsFile(section), GSON.toJson(conditions));
    Files.writeString(resultsFile(section), GSON.toJson(forks));
  }

  /** Reads every section of the plan that has been measured. */
  public Measurements load(Plan plan) throws IOException {
    Map<Jvm, Results> results = new EnumMap<>(Jvm.class);
    Map<String, Conditions> conditions = new LinkedHashMap<>();
    for (Section section : plan.sections()) {
      if (Files.exists(resultsFile(section))) {
        results
            .computeIfAbsent(section.jvm(), unused -> new Results())
            .add(Files.readString(resultsFile(section)));
        conditions.put(
            section.name(),
            GSON.fromJson(Files.readString(conditionsFile(section)), Conditions.class));
      }
    }
    return new Measurements(results, conditions);
  }

  private Path resultsFile(Section section) {
    return directory.resolve(section.name() + ".json");
  }

  private Path conditionsFile(Section section) {
    return directory.resolve(section.name() + ".conditions.json");
  }

  /** The results by JVM, and the conditions by the name of their section. */
  public record Measurements(Map<Jvm, Results> results, Map<String, Conditions> conditions) {
    Results on(Jvm jvm) {
      return results.getOrDefault(jvm, new Results());
    }
  }
}
