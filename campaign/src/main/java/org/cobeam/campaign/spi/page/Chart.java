package org.cobeam.campaign.spi.page;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Curves, bands, points or bars on one pair of axes. Series of one name share a colour and a legend entry. NaN leaves
 * out a point or its interval.
 */
public final class Chart implements Figure {
    private static final double[] NONE = {};

    private final String title;
    private final Map<String, Object> data = new LinkedHashMap<>();
    private final List<String> names = new ArrayList<>();
    private final List<Map<String, Object>> series = new ArrayList<>();
    private String note = "";

    /** Starts a chart; the axis labels carry their units, as in {@code SNR (dB)}. */
    public Chart(String title, String xLabel, String yLabel) {
        this.title = title;
        data.put("kind", "xy");
        data.put("x", xLabel);
        data.put("y", yLabel);
        data.put("series", series);
    }

    /** Makes the x axis a row of names, which {@link #bars} needs. Other series then give x as 0, 1, 2, … */
    public Chart categories(List<String> categories) {
        data.put("categories", categories);
        return this;
    }

    /** Makes the x axis logarithmic; an x of zero gets a place of its own at the left. */
    public Chart logX() {
        data.put("logX", true);
        return this;
    }

    public Chart logY() {
        data.put("logY", true);
        return this;
    }

    public Chart rangeY(double low, double high) {
        data.put("rangeY", new double[] {low, high});
        return this;
    }

    /** Hands out colours in this order, so that a name keeps its colour in charts that lack some of the others. */
    public Chart colours(List<String> order) {
        names.addAll(order);
        return this;
    }

    /** Adds a line with markers and error bars of half-width {@code ci95}. */
    public Chart line(String name, double[] x, double[] y, double[] ci95) {
        return add("line", name, x, y, ci95);
    }

    /** Adds a plain line, such as a CDF. */
    public Chart curve(String name, double[] x, double[] y) {
        return add("curve", name, x, y, NONE);
    }

    /** Adds a dashed line, such as a closed form or a published result. */
    public Chart dashed(String name, double[] x, double[] y) {
        return add("dashed", name, x, y, NONE);
    }

    /** Adds markers with error bars; {@code ci95} may be empty. */
    public Chart points(String name, double[] x, double[] y, double[] ci95) {
        return add("points", name, x, y, ci95);
    }

    /** Adds one bar for each category, with error bars; {@code ci95} may be empty. */
    public Chart bars(String name, double[] y, double[] ci95) {
        return add("bars", name, IntStream.range(0, y.length).asDoubleStream().toArray(), y, ci95);
    }

    /** Shades the area between two curves that share their x values. */
    public Chart band(String name, double[] x, double[] low, double[] high) {
        return add("band", name, outline(x, x), outline(low, high), NONE);
    }

    /** Shades the area between two curves that share their y values, such as the spread of several CDFs. */
    public Chart bandAlongY(String name, double[] y, double[] low, double[] high) {
        return add("band", name, outline(low, high), outline(y, y), NONE);
    }

    private static double[] outline(double[] out, double[] back) {
        return DoubleStream.concat(
                        Arrays.stream(out), IntStream.range(0, back.length).mapToDouble(i -> back[back.length - 1 - i]))
                .toArray();
    }

    private Chart add(String style, String name, double[] x, double[] y, double[] ci95) {
        if (x.length != y.length || (ci95.length != 0 && ci95.length != y.length)) {
            throw new IllegalArgumentException("the arrays of " + name + " differ in length");
        }
        if (!names.contains(name)) {
            names.add(name);
        }
        Map<String, Object> one = new LinkedHashMap<>();
        one.put("style", style);
        one.put("name", name);
        one.put("colour", names.indexOf(name));
        one.put("x", x);
        one.put("y", y);
        series.add(one);
        return ends(
                IntStream.range(0, ci95.length).mapToDouble(i -> y[i] - ci95[i]).toArray(),
                IntStream.range(0, ci95.length).mapToDouble(i -> y[i] + ci95[i]).toArray());
    }

    /** Moves the ends of the error bars of the series that was added last. */
    public Chart ends(double[] low, double[] high) {
        Map<String, Object> last = series.get(series.size() - 1);
        last.put("low", low);
        last.put("high", high);
        return this;
    }

    public boolean isEmpty() {
        return series.isEmpty();
    }

    public Chart note(String text) {
        note = text;
        return this;
    }

    @Override
    public String note() {
        return note;
    }

    @Override
    public String title() {
        return title;
    }

    @Override
    public Map<String, Object> data() {
        return data;
    }
}
