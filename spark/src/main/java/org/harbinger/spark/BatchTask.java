package org.harbinger.spark;

import java.io.Serializable;
import java.util.function.IntFunction;
import org.apache.spark.broadcast.Broadcast;
import org.harbinger.api.EstimationException;
import org.harbinger.api.InputException;
import org.harbinger.api.job.JobResult;
import scala.runtime.AbstractFunction1;

/** The executor's side: runs one batch of jobs. */
final class BatchTask extends AbstractFunction1<scala.collection.Iterator<Integer>, Batch>
    implements Serializable {
  private static final long serialVersionUID = 1;

  private final Broadcast<Parcel> parcel;

  BatchTask(Broadcast<Parcel> parcel) {
    this.parcel = parcel;
  }

  @Override
  public Batch apply(scala.collection.Iterator<Integer> numbers) {
    Batch batch = new Batch();
    try {
      IntFunction<JobResult> job = parcel.value().open();
      while (numbers.hasNext()) {
        int number = numbers.next();
        batch.results.put(number, job.apply(number));
      }
    } catch (InputException | EstimationException e) {
      batch.refusal = e;
    }
    return batch;
  }
}
