"""Classical nonparametric statistics in exact arithmetic.

Each name that is imported here is public. Importing a procedure enters it in the catalog.
"""

import sys as _sys
import types as _types
import typing as _typing

from distfree.association.correlation import (
    pearson_test as pearson_test,
    spearman_test as spearman_test,
)
from distfree.association.kendall import kendall_test as kendall_test
from distfree.blocks.cochran import cochran_test as cochran_test
from distfree.blocks.friedman import friedman_test as friedman_test
from distfree.blocks.page import page_test as page_test
from distfree.blocks.stratified import stratified_rank_sum_test as stratified_rank_sum_test
from distfree.comparisons.adjustment import adjust_pvalues as adjust_pvalues
from distfree.comparisons.family import Comparison as Comparison, Comparisons as Comparisons
from distfree.comparisons.pairwise import pairwise_tests as pairwise_tests
from distfree.counts.clopper_pearson import binomial_interval as binomial_interval
from distfree.counts.contingency import independence_test as independence_test
from distfree.counts.fisher import fisher_test as fisher_test
from distfree.counts.mcnemar import mcnemar_test as mcnemar_test
from distfree.counts.trials import binomial_test as binomial_test
from distfree.errors import (
    DistfreeError as DistfreeError,
    InputError as InputError,
    TooLargeError as TooLargeError,
    UndefinedError as UndefinedError,
)
from distfree.explaining.explanation import Explanation as Explanation, explain as explain
from distfree.fit.anderson_darling import anderson_darling_test as anderson_darling_test
from distfree.fit.chi_square import chi_square_test as chi_square_test
from distfree.fit.cramer_von_mises import (
    cramer_von_mises_test as cramer_von_mises_test,
    cramer_von_mises_two_sample_test as cramer_von_mises_two_sample_test,
)
from distfree.fit.kolmogorov_smirnov import (
    ks_band as ks_band,
    ks_test as ks_test,
    ks_two_sample_test as ks_two_sample_test,
)
from distfree.fit.lilliefors import lilliefors_test as lilliefors_test
from distfree.fit.shapiro_wilk import shapiro_wilk_test as shapiro_wilk_test
from distfree.laws.between_groups import (
    GroupSumsLaw as GroupSumsLaw,
    KruskalWallisLaw as KruskalWallisLaw,
)
from distfree.laws.concordant_pairs import KendallLaw as KendallLaw
from distfree.laws.distributions import (
    Cauchy as Cauchy,
    Distribution as Distribution,
    Exponential as Exponential,
    Laplace as Laplace,
    Logistic as Logistic,
    Normal as Normal,
    Parabolic as Parabolic,
    StudentT as StudentT,
    Uniform as Uniform,
)
from distfree.laws.independence import (
    ProductSumLaw as ProductSumLaw,
    SpearmanLaw as SpearmanLaw,
)
from distfree.laws.kolmogorov import KolmogorovLaw as KolmogorovLaw
from distfree.laws.law import CriticalValues as CriticalValues, Law as Law
from distfree.laws.paths import SmirnovLaw as SmirnovLaw
from distfree.laws.scored import SignFlipLaw as SignFlipLaw, SubsetSumLaw as SubsetSumLaw
from distfree.laws.untied import (
    RankSumLaw as RankSumLaw,
    SignedRankLaw as SignedRankLaw,
    SignLaw as SignLaw,
)
from distfree.location.brunner_munzel import brunner_munzel_test as brunner_munzel_test
from distfree.location.estimates import (
    hodges_lehmann as hodges_lehmann,
    mean as mean,
    median as median,
    quantile as quantile,
    summary as summary,
    trimmed_mean as trimmed_mean,
)
from distfree.location.k_samples import (
    kruskal_wallis_test as kruskal_wallis_test,
    van_der_waerden_test as van_der_waerden_test,
)
from distfree.location.linear_rank import linear_rank_test as linear_rank_test
from distfree.location.median_test import median_test as median_test
from distfree.location.rank_sum import (
    probability_of_superiority as probability_of_superiority,
    rank_sum_interval as rank_sum_interval,
    rank_sum_test as rank_sum_test,
)
from distfree.location.scores import (
    pairwise_differences as pairwise_differences,
    ranks as ranks,
    signed_ranks as signed_ranks,
    walsh_averages as walsh_averages,
)
from distfree.location.sign import sign_interval as sign_interval, sign_test as sign_test
from distfree.location.signed_rank import (
    signed_rank_interval as signed_rank_interval,
    signed_rank_test as signed_rank_test,
)
from distfree.location.student import (
    t_interval as t_interval,
    t_test as t_test,
    two_sample_t_interval as two_sample_t_interval,
    two_sample_t_test as two_sample_t_test,
    two_sample_z_interval as two_sample_z_interval,
    two_sample_z_test as two_sample_z_test,
    z_interval as z_interval,
    z_test as z_test,
)
from distfree.numbers.approx import Approx as Approx
from distfree.numbers.exact import Exact as Exact
from distfree.resampling.bootstrap import Bootstrap as Bootstrap, bootstrap as bootstrap
from distfree.resampling.jackknife import jackknife as jackknife
from distfree.resampling.permutation import permutation_test as permutation_test
from distfree.results import (
    Estimate as Estimate,
    Interval as Interval,
    Result as Result,
    TestResult as TestResult,
)
from distfree.scale.ansari_bradley import ansari_bradley_test as ansari_bradley_test
from distfree.scale.mood import mood_test as mood_test
from distfree.smoothing.curve import Curve as Curve
from distfree.smoothing.empirical import (
    ecdf as ecdf,
    fitted_normal as fitted_normal,
    histogram as histogram,
)
from distfree.smoothing.kde import kde as kde
from distfree.smoothing.local import (
    kernel_smoother as kernel_smoother,
    least_squares_line as least_squares_line,
    local_linear_smoother as local_linear_smoother,
)
from distfree.smoothing.spline import smoothing_spline as smoothing_spline
from distfree.smoothing.trees import (
    Tree as Tree,
    classification_tree as classification_tree,
    regression_tree as regression_tree,
)
from distfree.theory.efficiency import (
    asymptotic_variance as asymptotic_variance,
    efficiency_table as efficiency_table,
    relative_efficiency as relative_efficiency,
)
from distfree.theory.median import median_efficiency as median_efficiency
from distfree.theory.power import (
    local_power as local_power,
    sign_test_critical_value as sign_test_critical_value,
    sign_test_power as sign_test_power,
    sign_test_sample_size as sign_test_sample_size,
    simulated_power as simulated_power,
)
from distfree.theory.robustness import breakdown_point as breakdown_point
from distfree.trend.jonckheere import jonckheere_test as jonckheere_test
from distfree.trend.mann_kendall import mann_kendall_test as mann_kendall_test
from distfree.trend.theil_sen import theil_sen_interval as theil_sen_interval

__version__ = "0.1.0"

if not _typing.TYPE_CHECKING:  # type checkers go by the imports themselves
    __all__ = sorted(
        name
        for name, value in globals().items()
        if not name.startswith("_") and not isinstance(value, _types.ModuleType)
    )

    def __getattr__(name: str) -> _typing.NoReturn:
        """Answer the name of another library's function with that of ours."""
        from distfree.catalog.foreign import function_advice  # only a mistake needs it

        message = f"module 'distfree' has no attribute {name!r}"
        if advice := function_advice(name):
            message += f": {advice}"
            # "from distfree import name" would replace an AttributeError by its own message.
            if _sys._getframe(1).f_code.co_name == "_handle_fromlist":
                raise ImportError(message, name=__name__)
        raise AttributeError(message)
