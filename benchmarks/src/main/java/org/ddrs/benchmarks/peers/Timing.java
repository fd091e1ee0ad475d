package org.ddrs.benchmarks.peers;

import java.util.List;

/**
 * What an engine measured in process.
 *
 * @param digest of its results
 * @param iterations the seconds that the work took in each measured iteration
 */
public record Timing(String digest, List<Double> iterations) {}
