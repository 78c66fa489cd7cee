// Loops over the functions of glibc, GSL and Boost.Math, each named library_Function. The arguments come point by point.
#include <cmath>

#define LOOP(name, arity, value)                                  \
    extern "C" void name(const double* v, double* y, int count) { \
        for (int i = 0; i < count; i++, v += arity) {             \
            const double x = v[arity - 1];                        \
            try { y[i] = value; } catch (...) { y[i] = NAN; }     \
        }                                                         \
    }

#ifdef __GLIBC__
LOOP(glibc_BesselJ0, 1, j0(x))
LOOP(glibc_BesselJ1, 1, j1(x))
LOOP(glibc_BesselY0, 1, y0(x))
LOOP(glibc_BesselY1, 1, y1(x))
LOOP(glibc_Erf, 1, erf(x))
LOOP(glibc_Erfc, 1, erfc(x))
#endif

#ifdef WITH_GSL
#include <gsl/gsl_cdf.h>
#include <gsl/gsl_errno.h>
#include <gsl/gsl_sf.h>

// By default GSL aborts the process on a domain error.
static const auto handler = gsl_set_error_handler_off();

static double coulomb(double l, double eta, double x, bool regular) {
    gsl_sf_result f, fp, g, gp;
    double ef, eg;
    gsl_sf_coulomb_wave_FG_e(eta, x, l, 0, &f, &fp, &g, &gp, &ef, &eg);
    return regular ? f.val * exp(ef) : g.val * exp(eg);
}

LOOP(GSL_BesselJ0, 1, gsl_sf_bessel_J0(x))
LOOP(GSL_BesselJ1, 1, gsl_sf_bessel_J1(x))
LOOP(GSL_BesselY0, 1, gsl_sf_bessel_Y0(x))
LOOP(GSL_BesselY1, 1, gsl_sf_bessel_Y1(x))
LOOP(GSL_BesselI0, 1, gsl_sf_bessel_I0(x))
LOOP(GSL_BesselI1, 1, gsl_sf_bessel_I1(x))
LOOP(GSL_BesselK0, 1, gsl_sf_bessel_K0(x))
LOOP(GSL_BesselK1, 1, gsl_sf_bessel_K1(x))
LOOP(GSL_BesselI0Scaled, 1, gsl_sf_bessel_I0_scaled(x))
LOOP(GSL_BesselI1Scaled, 1, gsl_sf_bessel_I1_scaled(x))
LOOP(GSL_BesselK0Scaled, 1, gsl_sf_bessel_K0_scaled(x))
LOOP(GSL_BesselK1Scaled, 1, gsl_sf_bessel_K1_scaled(x))
LOOP(GSL_AiryAi, 1, gsl_sf_airy_Ai(x, GSL_PREC_DOUBLE))
LOOP(GSL_AiryBi, 1, gsl_sf_airy_Bi(x, GSL_PREC_DOUBLE))
LOOP(GSL_AiryAiPrime, 1, gsl_sf_airy_Ai_deriv(x, GSL_PREC_DOUBLE))
LOOP(GSL_AiryBiPrime, 1, gsl_sf_airy_Bi_deriv(x, GSL_PREC_DOUBLE))
LOOP(GSL_Erf, 1, gsl_sf_erf(x))
LOOP(GSL_Erfc, 1, gsl_sf_erfc(x))
LOOP(GSL_Dawson, 1, gsl_sf_dawson(x))
LOOP(GSL_NormalCdf, 1, gsl_cdf_ugaussian_P(x))
LOOP(GSL_SinIntegral, 1, gsl_sf_Si(x))
LOOP(GSL_CosIntegral, 1, gsl_sf_Ci(x))
LOOP(GSL_ExpIntegralE1, 1, gsl_sf_expint_E1(x))
LOOP(GSL_ExpIntegralEi, 1, gsl_sf_expint_Ei(x))
LOOP(GSL_Dilog, 1, gsl_sf_dilog(x))
LOOP(GSL_EllipticK, 1, x < 0 ? NAN : gsl_sf_ellint_Kcomp(sqrt(x), GSL_PREC_DOUBLE))
LOOP(GSL_EllipticE, 1, x < 0 ? NAN : gsl_sf_ellint_Ecomp(sqrt(x), GSL_PREC_DOUBLE))
LOOP(GSL_BesselJ, 2, gsl_sf_bessel_Jnu(v[0], x))
LOOP(GSL_BesselY, 2, gsl_sf_bessel_Ynu(v[0], x))
LOOP(GSL_BesselI, 2, gsl_sf_bessel_Inu(v[0], x))
LOOP(GSL_BesselK, 2, gsl_sf_bessel_Knu(v[0], x))
LOOP(GSL_Hypergeometric1F1, 3, gsl_sf_hyperg_1F1(v[0], v[1], x))
LOOP(GSL_HypergeometricU, 3, gsl_sf_hyperg_U(v[0], v[1], x))
LOOP(GSL_Hypergeometric2F1, 4, gsl_sf_hyperg_2F1(v[0], v[1], v[2], x))
LOOP(GSL_GammaP, 2, gsl_sf_gamma_inc_P(v[0], x))
LOOP(GSL_GammaQ, 2, gsl_sf_gamma_inc_Q(v[0], x))
LOOP(GSL_BetaRegularized, 3, gsl_sf_beta_inc(v[0], v[1], x))
LOOP(GSL_CoulombF, 3, coulomb(v[0], v[1], x, true))
LOOP(GSL_CoulombG, 3, coulomb(v[0], v[1], x, false))
#endif

#if __has_include(<boost/math/special_functions.hpp>)
// Boost's fastest setting: by default it works in long double.
#define BOOST_MATH_PROMOTE_DOUBLE_POLICY false
#include <boost/math/distributions/normal.hpp>
#include <boost/math/special_functions.hpp>
namespace b = boost::math;

LOOP(Boost_BesselJ0, 1, b::cyl_bessel_j(0, x))
LOOP(Boost_BesselJ1, 1, b::cyl_bessel_j(1, x))
LOOP(Boost_BesselY0, 1, b::cyl_neumann(0, x))
LOOP(Boost_BesselY1, 1, b::cyl_neumann(1, x))
LOOP(Boost_BesselI0, 1, b::cyl_bessel_i(0, x))
LOOP(Boost_BesselI1, 1, b::cyl_bessel_i(1, x))
LOOP(Boost_BesselK0, 1, b::cyl_bessel_k(0, x))
LOOP(Boost_BesselK1, 1, b::cyl_bessel_k(1, x))
LOOP(Boost_AiryAi, 1, b::airy_ai(x))
LOOP(Boost_AiryBi, 1, b::airy_bi(x))
LOOP(Boost_AiryAiPrime, 1, b::airy_ai_prime(x))
LOOP(Boost_AiryBiPrime, 1, b::airy_bi_prime(x))
LOOP(Boost_Erf, 1, b::erf(x))
LOOP(Boost_Erfc, 1, b::erfc(x))
LOOP(Boost_NormalCdf, 1, b::cdf(b::normal(), x))
LOOP(Boost_ExpIntegralE1, 1, b::expint(1, x))
LOOP(Boost_ExpIntegralEi, 1, b::expint(x))
LOOP(Boost_EllipticK, 1, x < 0 ? NAN : b::ellint_1(sqrt(x)))
LOOP(Boost_EllipticE, 1, x < 0 ? NAN : b::ellint_2(sqrt(x)))
LOOP(Boost_BesselJ, 2, b::cyl_bessel_j(v[0], x))
LOOP(Boost_BesselY, 2, b::cyl_neumann(v[0], x))
LOOP(Boost_BesselI, 2, b::cyl_bessel_i(v[0], x))
LOOP(Boost_BesselK, 2, b::cyl_bessel_k(v[0], x))
LOOP(Boost_Hypergeometric1F1, 3, b::hypergeometric_1F1(v[0], v[1], x))
LOOP(Boost_GammaP, 2, b::gamma_p(v[0], x))
LOOP(Boost_GammaQ, 2, b::gamma_q(v[0], x))
LOOP(Boost_BetaRegularized, 3, b::ibeta(v[0], v[1], x))
#endif
