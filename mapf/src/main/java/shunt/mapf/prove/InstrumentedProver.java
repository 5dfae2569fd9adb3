package shunt.mapf.prove;

import java.util.function.Consumer;
import shunt.mapf.jobs.Instruments;
import shunt.mapf.jobs.Task;

/** A prover whose solvers all get the instruments, and are read a last time however it ends. */
public record InstrumentedProver(Prover prover, Instruments instruments) implements Prover {
  @Override
  public void minimizeMakespan(Task task) {
    observe(task, prover::minimizeMakespan);
  }

  @Override
  public void minimizeSumOfCosts(Task task) {
    observe(task, prover::minimizeSumOfCosts);
  }

  private void observe(Task task, Consumer<Task> work) {
    task.setInstruments(instruments);
    try {
      work.accept(task);
    } finally {
      task.retireSolvers();
    }
  }
}
