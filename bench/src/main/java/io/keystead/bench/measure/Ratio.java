package io.keystead.bench.measure;

import java.util.List;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;

/** The geometric mean of several ratios, with its 95% interval. */
public record Ratio(double mean, double low, double high, int count) {

    public static Ratio meanOf(List<Double> ratios) {
        var logarithms = new SummaryStatistics();
        ratios.forEach(ratio -> logarithms.addValue(Math.log(ratio)));
        double margin = new TDistribution(ratios.size() - 1).inverseCumulativeProbability(0.975)
                * logarithms.getStandardDeviation()
                / Math.sqrt(ratios.size());
        double mean = logarithms.getMean();
        return new Ratio(Math.exp(mean), Math.exp(mean - margin), Math.exp(mean + margin), ratios.size());
    }

    @Override
    public String toString() {
        return "%.3f (95%% interval %.3f to %.3f, from %d pairs)".formatted(mean, low, high, count);
    }
}
