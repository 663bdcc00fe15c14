// Apache Commons Math 3, over the distfree protocol. Java 11 or later runs this file as it is.
// A convention is declared only if the class's Javadoc states it.

import java.io.*;
import java.nio.charset.StandardCharsets;
import java.util.*;
import java.util.function.*;
import java.util.regex.*;
import java.util.stream.*;
import org.apache.commons.math3.distribution.*;
import org.apache.commons.math3.linear.*;
import org.apache.commons.math3.stat.*;
import org.apache.commons.math3.stat.correlation.*;
import org.apache.commons.math3.stat.descriptive.rank.*;
import org.apache.commons.math3.stat.inference.*;
import org.apache.commons.math3.stat.interval.*;
import org.apache.commons.math3.stat.ranking.*;
import org.apache.commons.math3.stat.regression.*;
import org.apache.commons.math3.util.*;

public class CommonsMath {
    static final Map<String, List<String>> PROCEDURES = new LinkedHashMap<>();
    static final Map<String, Consumer<Call>> ADAPTERS = new HashMap<>();
    static final List<Object> CONVENTIONS = List.of(
        declare("signed_rank_test", "law=untied", "ties", "the differences are documented as continuous"),
        declare("rank_sum_test", "larger-u", "always", "its statistic is documented as the larger U"),
        declare("rank_sum_test", "tie_correction=false", "ties", "the docs say that ties bias the variance"));

    static Object declare(String procedure, String convention, String when, String reason) {
        return Map.of("procedure", procedure, "convention", convention, "when", when, "reason", reason);
    }

    static void offer(String procedure, String arguments, Consumer<Call> adapter) {
        PROCEDURES.put(procedure, List.of(arguments.split(" ")));
        ADAPTERS.put(procedure, adapter);
    }

    // Its tests are two-sided, but for the binomial one. Each field is given beside its source text.
    static {
        offer("sign_test", "x mu alternative", CommonsMath::signTest);
        offer("signed_rank_test", "x y mu method tie_correction law", CommonsMath::signedRankTest);
        offer("rank_sum_test", "x y method continuity tie_correction", CommonsMath::rankSumTest);
        offer("t_test", "x y mu", CommonsMath::tTest);
        offer("two_sample_t_test", "x y pooled", CommonsMath::twoSampleTTest);
        offer("pearson_test", "x y method", CommonsMath::pearsonTest);
        offer("spearman_test", "x y method approximation", CommonsMath::spearmanTest);
        offer("kendall_test", "x y method continuity", CommonsMath::kendallTest);
        offer("ks_test", "x cdf", CommonsMath::ksTest);
        offer("ks_two_sample_test", "x y method", CommonsMath::ksTwoSampleTest);
        offer("chi_square_test", "observed expected method", CommonsMath::chiSquareTest);
        offer("independence_test", "table method continuity", CommonsMath::independenceTest);
        offer("binomial_test", "k n p alternative", CommonsMath::binomialTest);
        offer("binomial_interval", "k n level method continuity", CommonsMath::binomialInterval);
        offer("ranks", "x ties", CommonsMath::ranks);
        offer("mean", "x", CommonsMath::mean);
        offer("median", "x", CommonsMath::median);
        offer("quantile", "x probability definition", CommonsMath::quantile);
        offer("least_squares_line", "x y", CommonsMath::leastSquaresLine);
    }

    static void signTest(Call call) {
        double[] x = call.sample("x");
        double mu = call.number("mu");
        declineUnless(Arrays.stream(x).noneMatch(Double::isNaN), "the counting is ours");
        int above = (int) Arrays.stream(x).filter(value -> value > mu).count();
        int n = (int) Arrays.stream(x).filter(value -> value != mu).count();
        countTest(call, above, n, 0.5);
    }

    static void binomialTest(Call call) {
        countTest(call, call.count("k"), call.count("n"), call.number("p"));
    }

    static void countTest(Call call, int k, int n, double p) {
        var tail = Map.of(
            "two-sided", AlternativeHypothesis.TWO_SIDED,
            "less", AlternativeHypothesis.LESS_THAN,
            "greater", AlternativeHypothesis.GREATER_THAN).get(call.text("alternative"));
        call.uses("stat.inference");
        call.field("pvalue", "new BinomialTest().binomialTest(" + n + ", " + k + ", " + p + ", AlternativeHypothesis." + tail + ")",
            () -> new BinomialTest().binomialTest(n, k, p, tail));
    }

    static void binomialInterval(Call call) {
        boolean isExact = call.is("method", "exact");
        declineUnless(isExact || call.is("continuity", false), "it has no continuity correction");
        BinomialConfidenceInterval form = isExact ? new ClopperPearsonInterval() : new WilsonScoreInterval();
        int k = call.count("k");
        int n = call.count("n");
        double level = call.number("level");
        call.uses("stat.interval");
        call.lines.add("var interval = new " + form.getClass().getSimpleName() + "().createInterval(" + n + ", " + k + ", " + level + ");");
        var interval = form.createInterval(n, k, level);
        call.field("low", "interval.getLowerBound()", interval::getLowerBound);
        call.field("high", "interval.getUpperBound()", interval::getUpperBound);
    }

    // Its statistic is documented as the larger of T+ and T-, which is another quantity.
    static void signedRankTest(Call call) {
        double[] x = call.sample("x");
        double mu = call.number("mu");
        boolean isExact = call.is("method", "exact");
        boolean isPaired = call.sample("y") != null;
        declineUnless(!call.is("method", "monte-carlo") && (!isPaired || mu == 0), "not offered");
        declineUnless(!isExact || x.length <= 22, "it lists every pattern of signs");
        double[] y = isPaired ? call.sample("y") : Arrays.stream(x).map(value -> mu).toArray();
        String second = isPaired ? "y" : "Arrays.stream(x).map(value -> " + mu + ").toArray()";
        call.uses("stat.inference");
        call.field("pvalue", "new WilcoxonSignedRankTest().wilcoxonSignedRankTest(x, " + second + ", " + isExact + ")",
            () -> new WilcoxonSignedRankTest().wilcoxonSignedRankTest(x, y, isExact));
    }

    static void rankSumTest(Call call) {
        double[] x = call.sample("x");
        double[] y = call.sample("y");
        call.uses("stat.inference");
        call.field("statistic", "new MannWhitneyUTest().mannWhitneyU(x, y)", () -> new MannWhitneyUTest().mannWhitneyU(x, y));
        if (call.is("method", "asymptotic") && call.is("continuity", false)) {
            call.field("pvalue", "new MannWhitneyUTest().mannWhitneyUTest(x, y)", () -> new MannWhitneyUTest().mannWhitneyUTest(x, y));
        }
    }

    static void tTest(Call call) {
        double[] x = call.sample("x");
        double[] y = call.sample("y");
        double mu = call.number("mu");
        call.uses("stat.inference");
        if (y == null) {
            call.field("statistic", "new TTest().t(" + mu + ", x)", () -> new TTest().t(mu, x));
            call.field("pvalue", "new TTest().tTest(" + mu + ", x)", () -> new TTest().tTest(mu, x));
        } else {
            declineUnless(mu == 0, "its paired test has no mu");
            call.field("statistic", "new TTest().pairedT(x, y)", () -> new TTest().pairedT(x, y));
            call.field("pvalue", "new TTest().pairedTTest(x, y)", () -> new TTest().pairedTTest(x, y));
        }
    }

    static void twoSampleTTest(Call call) {
        double[] x = call.sample("x");
        double[] y = call.sample("y");
        declineUnless(Math.min(x.length, y.length) > 1, "it needs two values in each sample");
        call.uses("stat.inference");
        if (call.is("pooled", true)) {
            call.field("statistic", "new TTest().homoscedasticT(x, y)", () -> new TTest().homoscedasticT(x, y));
            call.field("pvalue", "new TTest().homoscedasticTTest(x, y)", () -> new TTest().homoscedasticTTest(x, y));
        } else {
            call.field("statistic", "new TTest().t(x, y)", () -> new TTest().t(x, y));
            call.field("pvalue", "new TTest().tTest(x, y)", () -> new TTest().tTest(x, y));
        }
    }

    static void pearsonTest(Call call) {
        double[] x = call.sample("x");
        double[] y = call.sample("y");
        call.uses("stat.correlation", "linear");
        call.field("statistic", "new PearsonsCorrelation().correlation(x, y)", () -> new PearsonsCorrelation().correlation(x, y));
        if (call.is("method", "asymptotic")) {
            call.field("pvalue", "new PearsonsCorrelation(" + COLUMNS + ").getCorrelationPValues().getEntry(0, 1)",
                () -> new PearsonsCorrelation(columns(x, y)).getCorrelationPValues().getEntry(0, 1));
        }
    }

    static void spearmanTest(Call call) {
        double[] x = call.sample("x");
        double[] y = call.sample("y");
        call.uses("stat.correlation", "linear");
        call.field("statistic", "new SpearmansCorrelation().correlation(x, y)", () -> new SpearmansCorrelation().correlation(x, y));
        if (call.is("method", "asymptotic") && call.is("approximation", "t")) {
            call.field("pvalue", "new SpearmansCorrelation(" + COLUMNS + ").getRankCorrelation().getCorrelationPValues().getEntry(0, 1)",
                () -> new SpearmansCorrelation(columns(x, y)).getRankCorrelation().getCorrelationPValues().getEntry(0, 1));
        }
    }

    static final String COLUMNS = "MatrixUtils.createRealMatrix(new double[][] {x, y}).transpose()";

    static RealMatrix columns(double[] x, double[] y) {
        return MatrixUtils.createRealMatrix(new double[][] {x, y}).transpose();
    }

    static void kendallTest(Call call) {
        call.uses("stat.correlation");
        call.field("statistic", "new KendallsCorrelation().correlation(x, y)",
            () -> new KendallsCorrelation().correlation(call.sample("x"), call.sample("y")));
    }

    static void ksTest(Call call) {
        double[] x = call.sample("x");
        declineUnless(x.length > 1 && x.length <= 140, "it needs two values, and past 140 it approximates");
        var cdf = distribution((Map<?, ?>) call.arguments.get("cdf"));
        call.uses("stat.inference", "distribution");
        call.field("statistic", "new KolmogorovSmirnovTest().kolmogorovSmirnovStatistic(" + cdf.getKey() + ", x)",
            () -> new KolmogorovSmirnovTest().kolmogorovSmirnovStatistic(cdf.getValue(), x));
        call.field("pvalue", "new KolmogorovSmirnovTest().kolmogorovSmirnovTest(" + cdf.getKey() + ", x)",
            () -> new KolmogorovSmirnovTest().kolmogorovSmirnovTest(cdf.getValue(), x));
    }

    /** Its source text, and the distribution. */
    static Map.Entry<String, RealDistribution> distribution(Map<?, ?> cdf) {
        double[] p = doubles(cdf.get("parameters"));
        String given = Arrays.stream(p).mapToObj(Double::toString).collect(Collectors.joining(", ", "(", ")"));
        switch ((String) cdf.get("distribution")) {
            case "Normal": return Map.entry("new NormalDistribution" + given, new NormalDistribution(p[0], p[1]));
            case "Uniform": return Map.entry("new UniformRealDistribution" + given, new UniformRealDistribution(p[0], p[1]));
            case "Laplace": return Map.entry("new LaplaceDistribution" + given, new LaplaceDistribution(p[0], p[1]));
            case "Logistic": return Map.entry("new LogisticDistribution" + given, new LogisticDistribution(p[0], p[1]));
            case "Cauchy": return Map.entry("new CauchyDistribution" + given, new CauchyDistribution(p[0], p[1]));
            case "Exponential": return Map.entry("new ExponentialDistribution" + given, new ExponentialDistribution(p[0]));
            default: throw new Declined("it has no such distribution");
        }
    }

    static void ksTwoSampleTest(Call call) {
        double[] x = call.sample("x");
        double[] y = call.sample("y");
        declineUnless(!call.is("method", "monte-carlo") && Math.min(x.length, y.length) > 1, "not offered");
        var test = new KolmogorovSmirnovTest();
        String distance = "new KolmogorovSmirnovTest().kolmogorovSmirnovStatistic(x, y)";
        call.uses("stat.inference");
        if (call.is("method", "exact")) {
            long distinct = Arrays.stream(MathArrays.concatenate(x, y)).map(value -> value + 0.0).distinct().count();
            declineUnless(distinct == x.length + y.length, "it is documented to break ties at random");
            declineUnless((long) x.length * y.length < 10_000, "from this size on it is documented to approximate");
            call.field("pvalue", "new KolmogorovSmirnovTest().kolmogorovSmirnovTest(x, y, false)", () -> test.kolmogorovSmirnovTest(x, y, false));
        } else {
            call.field("pvalue", "new KolmogorovSmirnovTest().approximateP(" + distance + ", x.length, y.length)",
                () -> test.approximateP(test.kolmogorovSmirnovStatistic(x, y), x.length, y.length));
        }
        call.field("statistic", distance, () -> test.kolmogorovSmirnovStatistic(x, y));
    }

    static void chiSquareTest(Call call) {
        double[] observed = call.sample("observed");
        boolean isEven = call.sample("expected") == null;
        double[] expected = isEven ? Arrays.stream(observed).map(count -> 1).toArray() : call.sample("expected");
        long[] counts = Arrays.stream(observed).mapToLong(Math::round).toArray();
        String given = (isEven ? "Arrays.stream(observed).map(count -> 1).toArray()" : "expected")
            + ", Arrays.stream(observed).mapToLong(Math::round).toArray()";
        call.uses("stat.inference");
        call.field("statistic", "new ChiSquareTest().chiSquare(" + given + ")", () -> new ChiSquareTest().chiSquare(expected, counts));
        if (call.is("method", "asymptotic")) {
            call.field("pvalue", "new ChiSquareTest().chiSquareTest(" + given + ")", () -> new ChiSquareTest().chiSquareTest(expected, counts));
        }
    }

    static void independenceTest(Call call) {
        long[][] counts = ((List<?>) call.arguments.get("table")).stream()
            .map(row -> Arrays.stream(doubles(row)).mapToLong(Math::round).toArray()).toArray(long[][]::new);
        boolean isLimit = call.is("method", "asymptotic");
        boolean isCorrected = isLimit && call.is("continuity", true) && counts.length == 2 && counts[0].length == 2;
        declineUnless(!isCorrected, "it has no continuity correction");
        call.uses("stat.inference");
        call.lines.add("var counts = Arrays.stream(table).map(row -> Arrays.stream(row).mapToLong(Math::round).toArray()).toArray(long[][]::new);");
        call.field("statistic", "new ChiSquareTest().chiSquare(counts)", () -> new ChiSquareTest().chiSquare(counts));
        if (isLimit) {
            call.field("pvalue", "new ChiSquareTest().chiSquareTest(counts)", () -> new ChiSquareTest().chiSquareTest(counts));
        }
    }

    static void ranks(Call call) {
        long zeros = Arrays.stream(call.sample("x")).filter(value -> value == 0).distinct().count();
        declineUnless(zeros < 2, "its order is documented as Double's, in which -0 is below 0");
        var ties = Map.of("average", TiesStrategy.AVERAGE, "min", TiesStrategy.MINIMUM, "max", TiesStrategy.MAXIMUM).get(call.text("ties"));
        call.uses("stat.ranking");
        call.list("values", "new NaturalRanking(TiesStrategy." + ties + ").rank(x)", () -> new NaturalRanking(ties).rank(call.sample("x")));
    }

    static void mean(Call call) {
        call.uses("stat");
        call.field("value", "StatUtils.mean(x)", () -> StatUtils.mean(call.sample("x")));
    }

    static void declineInfinite(double[] x) {
        declineUnless(Arrays.stream(x).noneMatch(Double::isInfinite), "infinite values are documented to give NaN");
    }

    static void median(Call call) {
        declineInfinite(call.sample("x"));
        call.uses("stat.descriptive.rank");
        call.field("value", "new Median().evaluate(x)", () -> new Median().evaluate(call.sample("x")));
    }

    static void quantile(Call call) {
        declineInfinite(call.sample("x"));
        double percent = 100 * call.number("probability");
        declineUnless(percent > 0, "it takes only a probability above 0");
        var type = Percentile.EstimationType.valueOf(Map.of(
            "inverted-cdf", "R_1", "averaged-inverted-cdf", "R_2", "hazen", "R_5", "weibull", "R_6",
            "linear", "R_7", "median-unbiased", "R_8", "normal-unbiased", "R_9").get(call.text("definition")));
        call.uses("stat.descriptive.rank");
        call.field("value", "new Percentile(" + percent + ").withEstimationType(Percentile.EstimationType." + type + ").evaluate(x)",
            () -> new Percentile(percent).withEstimationType(type).evaluate(call.sample("x")));
    }

    static void leastSquaresLine(Call call) {
        var line = new SimpleRegression();
        line.addData(columns(call.sample("x"), call.sample("y")).getData());
        call.uses("stat.regression", "linear");
        call.lines.add("var line = new SimpleRegression();\nline.addData(" + COLUMNS + ".getData());");
        call.list("values", "Arrays.stream(at).map(line::predict).toArray()", () -> Arrays.stream(call.sample("at")).map(line::predict).toArray());
        call.field("intercept", "line.getIntercept()", line::getIntercept);
        call.field("slope", "line.getSlope()", line::getSlope);
        call.field("residual_sum_of_squares", "line.getSumSquaredErrors()", line::getSumSquaredErrors);
    }

    static class Declined extends RuntimeException {
        Declined(String why) {
            super(why);
        }
    }

    static void declineUnless(boolean condition, String why) {
        if (!condition) throw new Declined(why);
    }

    /** One request: its arguments, the fields found so far, and the lines that repeat them in jshell. */
    static class Call {
        final Map<Object, Object> arguments = new HashMap<>();
        final Map<Object, double[]> samples = new HashMap<>();
        final Map<String, Object> result = new LinkedHashMap<>();
        final List<String> lines = new ArrayList<>(List.of("// In jshell, with the commons-math3 jar as its --class-path:"));

        Call(Map<?, ?> request) {
            arguments.putAll((Map<?, ?>) request.get("arguments"));
            arguments.put("at", request.get("at"));
            arguments.forEach((name, value) -> {
                if (value instanceof List && !name.equals("table")) samples.put(name, doubles(value));
            });
        }

        double[] sample(String name) {
            return samples.get(name);
        }

        double number(String name) {
            return Double.parseDouble(text(name));
        }

        int count(String name) {
            declineUnless(number(name) <= Integer.MAX_VALUE, "it counts in 32 bits");
            return (int) number(name);
        }

        String text(String name) {
            return String.valueOf(arguments.get(name));
        }

        boolean is(String name, Object value) {
            return value.equals(arguments.get(name));
        }

        void uses(String... packages) {
            for (String name : packages) lines.add("import org.apache.commons.math3." + name + ".*;");
        }

        void field(String name, String source, DoubleSupplier value) {
            lines.add("System.out.println(" + source + ");");
            result.put(name, value.getAsDouble());
        }

        void list(String name, String source, Supplier<double[]> values) {
            lines.add("System.out.println(Arrays.toString(" + source + "));");
            result.put(name, values.get());
        }

        List<Object> changed() {
            return samples.keySet().stream()
                .filter(name -> !Arrays.equals(samples.get(name), doubles(arguments.get(name))))
                .collect(Collectors.toList());
        }
    }

    static double[] doubles(Object list) {
        return ((List<?>) list).stream().mapToDouble(item -> Double.parseDouble(item.toString())).toArray();
    }

    /** What the library writes to the error stream is passed on as its warnings. */
    static Map<String, Object> answer(Map<?, ?> request) {
        var call = new Call(request);
        var reply = new LinkedHashMap<String, Object>(Map.of("id", request.get("id")));
        var errors = System.err;
        var written = new ByteArrayOutputStream();
        System.setErr(new PrintStream(written, true, StandardCharsets.UTF_8));
        try {
            ADAPTERS.get(request.get("procedure")).accept(call);
            reply.put("result", call.result);
            reply.put("changed", call.changed());
        } catch (Declined why) {
            reply.put("unsupported", why.getMessage());
        } catch (RuntimeException error) {
            reply.put("error", error.getClass().getSimpleName() + ": " + error.getMessage());
        } finally {
            System.setErr(errors);
        }
        reply.put("call", String.join("\n", call.lines));
        reply.put("warnings", written.toString(StandardCharsets.UTF_8).lines().collect(Collectors.toList()));
        return reply;
    }

    /** From Maven's record, since Debian's jar has no version in its manifest. */
    static String version() throws IOException {
        var record = new Properties();
        try (var stream = StatUtils.class.getResourceAsStream("/META-INF/maven/org.apache.commons/commons-math3/pom.properties")) {
            if (stream != null) record.load(stream);
        }
        return record.getProperty("version", "unknown");
    }

    public static void main(String[] words) throws IOException {
        var input = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        input.readLine();
        System.out.println(Json.write(Map.of("protocol", 1, "language", "java", "name", "Commons Math",
            "version", version(), "procedures", PROCEDURES, "conventions", CONVENTIONS)));
        for (String line = input.readLine(); line != null; line = input.readLine()) {
            System.out.println(Json.write(answer((Map<?, ?>) Json.read(line))));
        }
    }
}

/** As much of JSON as the protocol uses, since the JDK has none. No request has an escape in a string. */
class Json {
    private static final Pattern TOKEN = Pattern.compile("\"[^\"]*\"|[\\[\\]{}]|[^\\s,:\\[\\]{}]+");

    static Object read(String line) {
        var tokens = TOKEN.matcher(line).results().map(MatchResult::group).iterator();
        return read(tokens.next(), tokens);
    }

    private static Object read(String token, Iterator<String> rest) {
        if (token.equals("[")) {
            var items = new ArrayList<Object>();
            for (String next = rest.next(); !next.equals("]"); next = rest.next()) items.add(read(next, rest));
            return items;
        }
        if (token.equals("{")) {
            var members = new HashMap<Object, Object>();
            for (String key = rest.next(); !key.equals("}"); key = rest.next()) members.put(read(key, rest), read(rest.next(), rest));
            return members;
        }
        if (token.startsWith("\"")) return token.substring(1, token.length() - 1);
        if (token.equals("true") || token.equals("false")) return Boolean.valueOf(token);
        return token.equals("null") ? null : Double.valueOf(token);
    }

    static String write(Object value) {
        if (value instanceof Map) {
            return ((Map<?, ?>) value).entrySet().stream()
                .map(member -> write(member.getKey()) + ":" + write(member.getValue()))
                .collect(Collectors.joining(",", "{", "}"));
        }
        if (value instanceof List) return ((List<?>) value).stream().map(Json::write).collect(Collectors.joining(",", "[", "]"));
        if (value instanceof double[]) return write(Arrays.stream((double[]) value).boxed().collect(Collectors.toList()));
        // JSON has no NaN or infinity, so they travel as text.
        boolean isText = value instanceof String || (value instanceof Double && !Double.isFinite((Double) value));
        if (!isText) return String.valueOf(value);
        return value.toString().chars()
            .mapToObj(code -> code < ' ' || code > '~' || code == '"' || code == '\\' ? String.format("\\u%04x", code) : Character.toString(code))
            .collect(Collectors.joining("", "\"", "\""));
    }
}
