package org.harbinger.spark;

import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import org.harbinger.api.job.JobResult;
import org.jspecify.annotations.Nullable;

/** The results of one Spark task; or the refusal that ended it, which no retry would change. */
final class Batch implements Serializable {
  private static final long serialVersionUID = 1;

  final Map<Integer, JobResult> results = new LinkedHashMap<>();
  @Nullable RuntimeException refusal;

  void deliver(BiConsumer<Integer, JobResult> sink) {
    results.forEach(sink);
    if (refusal != null) {
      throw refusal;
    }
  }
}
