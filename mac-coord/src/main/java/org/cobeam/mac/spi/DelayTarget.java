package org.cobeam.mac.spi;

/**
 * When a user is satisfied: more than {@code share} of its frames arrive whole within the budget.
 *
 * @param name begins the metric {@code <name>_satisfied_share}
 */
public record DelayTarget(String name, long budgetNs, double share) {}
