"""Classical nonparametric statistics in exact arithmetic."""

from distfree.association.correlation import pearson_test, spearman_test
from distfree.association.kendall import kendall_test
from distfree.errors import DistfreeError, InputError, TooLargeError, UndefinedError
from distfree.explaining.explanation import Explanation, explain
from distfree.fit.anderson_darling import anderson_darling_test
from distfree.fit.chi_square import chi_square_test
from distfree.fit.cramer_von_mises import cramer_von_mises_test, cramer_von_mises_two_sample_test
from distfree.fit.kolmogorov_smirnov import ks_band, ks_test, ks_two_sample_test
from distfree.fit.lilliefors import lilliefors_test
from distfree.fit.shapiro_wilk import shapiro_wilk_test
from distfree.laws.distributions import (
    Cauchy,
    Distribution,
    Exponential,
    Laplace,
    Logistic,
    Normal,
    Parabolic,
    StudentT,
    Uniform,
)
from distfree.laws.k_samples import GroupSumsLaw, KruskalWallisLaw
from distfree.laws.kolmogorov import KolmogorovLaw
from distfree.laws.law import CriticalValues, Law
from distfree.laws.pairing import KendallLaw, ProductSumLaw, SpearmanLaw
from distfree.laws.paths import SmirnovLaw
from distfree.laws.scored import SignFlipLaw, SubsetSumLaw
from distfree.laws.untied import RankSumLaw, SignedRankLaw, SignLaw
from distfree.location.estimates import (
    hodges_lehmann,
    mean,
    median,
    quantile,
    summary,
    trimmed_mean,
)
from distfree.location.k_samples import kruskal_wallis_test, van_der_waerden_test
from distfree.location.rank_sum import probability_of_superiority, rank_sum_interval, rank_sum_test
from distfree.location.scores import pairwise_differences, ranks, signed_ranks, walsh_averages
from distfree.location.sign import sign_interval, sign_test
from distfree.location.signed_rank import signed_rank_interval, signed_rank_test
from distfree.location.student import (
    t_interval,
    t_test,
    two_sample_t_interval,
    two_sample_t_test,
    two_sample_z_interval,
    two_sample_z_test,
    z_interval,
    z_test,
)
from distfree.numbers.approx import Approx
from distfree.numbers.exact import Exact
from distfree.resampling.bootstrap import Bootstrap, bootstrap
from distfree.resampling.jackknife import jackknife
from distfree.resampling.permutation import permutation_test
from distfree.results import Estimate, Interval, Result, TestResult
from distfree.smoothing.curve import Curve
from distfree.smoothing.empirical import ecdf, fitted_normal, histogram
from distfree.smoothing.kde import kde
from distfree.smoothing.local import kernel_smoother, least_squares_line, local_linear_smoother
from distfree.smoothing.spline import smoothing_spline
from distfree.smoothing.trees import Tree, classification_tree, regression_tree
from distfree.theory.efficiency import asymptotic_variance, efficiency_table, relative_efficiency
from distfree.theory.median import median_efficiency
from distfree.theory.power import (
    local_power,
    sign_test_critical_value,
    sign_test_power,
    sign_test_sample_size,
    simulated_power,
)
from distfree.theory.robustness import breakdown_point

__version__ = "0.1.0"

__all__ = [
    "Approx",
    "Bootstrap",
    "Cauchy",
    "CriticalValues",
    "Curve",
    "DistfreeError",
    "Distribution",
    "Estimate",
    "Exact",
    "Explanation",
    "Exponential",
    "GroupSumsLaw",
    "InputError",
    "Interval",
    "KendallLaw",
    "KolmogorovLaw",
    "KruskalWallisLaw",
    "Laplace",
    "Law",
    "Logistic",
    "Normal",
    "Parabolic",
    "ProductSumLaw",
    "RankSumLaw",
    "Result",
    "SignFlipLaw",
    "SignLaw",
    "SignedRankLaw",
    "SmirnovLaw",
    "SpearmanLaw",
    "StudentT",
    "SubsetSumLaw",
    "TestResult",
    "TooLargeError",
    "Tree",
    "UndefinedError",
    "Uniform",
    "anderson_darling_test",
    "asymptotic_variance",
    "bootstrap",
    "breakdown_point",
    "chi_square_test",
    "classification_tree",
    "cramer_von_mises_test",
    "cramer_von_mises_two_sample_test",
    "ecdf",
    "efficiency_table",
    "explain",
    "fitted_normal",
    "histogram",
    "hodges_lehmann",
    "jackknife",
    "kde",
    "kendall_test",
    "kernel_smoother",
    "kruskal_wallis_test",
    "ks_band",
    "ks_test",
    "ks_two_sample_test",
    "least_squares_line",
    "lilliefors_test",
    "local_linear_smoother",
    "local_power",
    "mean",
    "median",
    "median_efficiency",
    "pairwise_differences",
    "pearson_test",
    "permutation_test",
    "probability_of_superiority",
    "quantile",
    "rank_sum_interval",
    "rank_sum_test",
    "ranks",
    "regression_tree",
    "relative_efficiency",
    "shapiro_wilk_test",
    "sign_interval",
    "sign_test",
    "sign_test_critical_value",
    "sign_test_power",
    "sign_test_sample_size",
    "signed_rank_interval",
    "signed_rank_test",
    "signed_ranks",
    "simulated_power",
    "smoothing_spline",
    "spearman_test",
    "summary",
    "t_interval",
    "t_test",
    "trimmed_mean",
    "two_sample_t_interval",
    "two_sample_t_test",
    "two_sample_z_interval",
    "two_sample_z_test",
    "van_der_waerden_test",
    "walsh_averages",
    "z_interval",
    "z_test",
]
