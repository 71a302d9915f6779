package org.repairplanner.analysis;

/**
 * What follows if one estimate has another value.
 *
 * @param value that value. A probability p is moved as a rate is: by a factor f, it becomes 1 − (1
 *     − p)<sup>f</sup>.
 * @param cost that of the best plan for it
 * @param regret how much more today's plan then costs. It keeps its steps, but a part found broken
 *     is repaired or replaced, whichever is now cheaper.
 * @param proven false if a search ran out of work. The best cost may then be lower, and the regret
 *     higher.
 */
public record Sensitivity(double value, double cost, double regret, boolean proven) {}
