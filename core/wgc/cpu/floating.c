#include "wgc/cpu/floating.h"

#include <math.h>

static double between(double low, double high, uint64_t random)
{
    double fraction = (double)(random >> 11) * 0x1p-53;
    return low * (1 - fraction) + high * fraction;
}

/* clang-format off */

static bool test(enum wgc_operation operation, double a, double b)
{
    switch (operation) {
    case WGC_FCMPGT:       return a > b;
    case WGC_FCMPGE:       return a >= b;
    case WGC_FCMPLT:       return a < b;
    case WGC_FCMPLE:       return a <= b;
    case WGC_FCMPNE:       return a != b;
    case WGC_FCMPEQ:       return a == b;
    case WGC_FCMPUO:       return isunordered(a, b);
    case WGC_FISZERO:      return a == 0;
    case WGC_FISNORMAL:    return isnormal(a);
    case WGC_FISSUBNORMAL: return fpclassify(a) == FP_SUBNORMAL;
    case WGC_FISINF:       return isinf(a);
    default:               return isnan(a);
    }
}

static double calculate(enum wgc_operation operation, double a, double b, uint64_t c)
{
    switch (operation) {
    case WGC_FADD:   return a + b;
    case WGC_FSUB:   return a - b;
    case WGC_FMUL:   return a * b;
    case WGC_FDIV:   return a / b;
    case WGC_FPOW:   return pow(a, b);
    case WGC_FFMA:   return fma(a, b, wgc_to_double(c));
    case WGC_FABS:   return fabs(a);
    case WGC_FSQRT:  return sqrt(a);
    case WGC_FCBRT:  return cbrt(a);
    case WGC_FRCP:   return 1 / a;
    case WGC_FNEG:   return -a;
    case WGC_FCEIL:  return ceil(a);
    case WGC_FFLOOR: return floor(a);
    case WGC_FTRUNC: return trunc(a);
    case WGC_FROUND: return round(a);
    case WGC_FSIGN:  return (a > 0) - (a < 0);
    case WGC_FSIN:   return sin(a);
    case WGC_FCOS:   return cos(a);
    case WGC_FTAN:   return tan(a);
    case WGC_FASIN:  return asin(a);
    case WGC_FACOS:  return acos(a);
    case WGC_FATAN:  return atan(a);
    case WGC_FATAN2: return atan2(a, b);
    case WGC_FSINH:  return sinh(a);
    case WGC_FCOSH:  return cosh(a);
    case WGC_FTANH:  return tanh(a);
    case WGC_FASINH: return asinh(a);
    case WGC_FACOSH: return acosh(a);
    case WGC_FATANH: return atanh(a);
    case WGC_FEXP:   return exp(a);
    case WGC_FEXP2:  return exp2(a);
    case WGC_FEXPM1: return expm1(a);
    case WGC_FLN:    return log(a);
    case WGC_FLB:    return log2(a);
    case WGC_FLG:    return log10(a);
    case WGC_FLNP1:  return log1p(a);
    default:         return between(a, b, c);
    }
}

/* clang-format on */

/* Given finite operands and an infinite result: whether it is exact, and so no overflow. */
static bool is_pole(enum wgc_operation operation, double a, double b)
{
    return a == 0 || (operation == WGC_FDIV && b == 0) || operation == WGC_FATANH ||
           operation == WGC_FLNP1;
}

/* Given finite operands and a result of zero: whether the true result is not. */
static bool has_vanished(enum wgc_operation operation, double a, double b)
{
    bool scales = operation == WGC_FMUL || operation == WGC_FDIV || operation == WGC_FPOW;
    return (scales && a != 0 && b != 0) || operation == WGC_FEXP || operation == WGC_FEXP2;
}

/* Reading the flags off the numbers is quicker than asking the host's processor for its own. */
static uint32_t flags_for(enum wgc_operation operation, double a, double b, double c, double result)
{
    if (isnan(result))
        return isnan(a) || isnan(b) || isnan(c) ? 0 : 1 << WGC_FLAG_DOMAIN;
    if (isnormal(result) || isinf(a) || isinf(b) || isinf(c))
        return 0;
    if (isinf(result))
        return is_pole(operation, a, b) ? 1 << WGC_FLAG_DIVZERO : 1 << WGC_FLAG_RANGE;
    return result != 0 || has_vanished(operation, a, b) ? 1 << WGC_FLAG_UNDERFLOW : 0;
}

static uint64_t to_integer(double number, struct wgc_flags *flags)
{
    flags->saturation = number >= 0x1p63 || number < -0x1p63;
    if (isnan(number)) {
        flags->floating = 1 << WGC_FLAG_DOMAIN;
        return 0;
    }
    if (flags->saturation) {
        flags->floating = 1 << WGC_FLAG_RANGE;
        return (uint64_t)INT64_MAX + (number < 0);
    }
    return (uint64_t)(int64_t)number;
}

uint64_t wgc_floating(enum wgc_operation operation, uint64_t a, uint64_t b, uint64_t c,
                      struct wgc_flags *flags)
{
    double x = wgc_to_double(a);
    double y = wgc_to_double(b);
    flags->floating = 0;
    if (!wgc_opcodes[operation].results)
        return flags->condition = test(operation, x, y);
    if (operation == WGC_ITOF)
        return wgc_from_double((double)(int64_t)a);
    if (operation == WGC_FTOI)
        return to_integer(x, flags);

    double result = calculate(operation, x, y, c);
    flags->floating =
        flags_for(operation, x, y, operation == WGC_FFMA ? wgc_to_double(c) : 0, result);
    /* Hosts differ in the NaN that they make. */
    return wgc_from_double(isnan(result) ? NAN : result);
}
