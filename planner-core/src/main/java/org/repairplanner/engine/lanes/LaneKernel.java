package org.repairplanner.engine.lanes;

import org.repairplanner.engine.numeric.VectorSupport;
import org.repairplanner.engine.tree.Schedule;

/**
 * Plans a {@link LaneBatch} of narrow assemblies, with no sort and no branch on the data. An
 * instance is scratch space for one thread.
 *
 * <p>Let F(S) be the probability that a child in the set S is broken, and best(S) the least
 * expected cost once only S is suspect. Equation 10 gives
 *
 * <pre>  best(S) = min over i in S of  min(c·F(S), d·F(S) + H·p) + best(S without i)</pre>
 *
 * which is k·2^(k−1) terms: 80 at k = 5. With deduction, best({i}) is H·p. No term is negative, so
 * their bits order them. The step to take first is the one whose term is least when its step, as in
 * {@code PackedSteps}, replaces the term's low bits. So terms within 32 ulps tie, and the earlier
 * child wins. A child is inspected only if that is strictly cheaper.
 *
 * <p>Every kernel does the same IEEE operations on the same operands, with no fused multiply-add,
 * so all give the same bits. F(S) is F + p·(1 − F), from the F of S without its first child.
 */
public interface LaneKernel {
  int MAX_WIDTH = Schedule.MAX_NARROW_WIDTH;

  /** The low bits of a term that its step replaces. */
  int STEP_MASK = 31;

  /** Fills in the steps and the expected cost of each of the batch's assemblies. */
  void solve(LaneBatch batch);

  /** A new instance of the fastest kernel that this JVM and CPU can run. */
  static LaneKernel fastest() {
    return VectorSupport.BITS > 0 ? new VectorKernel() : new ScalarKernel();
  }
}
