#pragma once

#include "scene/parameter.hpp"

namespace shadelab {

/// How a number lies along its parameter's slider.
class Slider {
public:
    explicit Slider(const Parameter& parameter);

    /// From 0 at the left end to 1 at the right.
    double shareOf(double number) const;
    double numberAt(double share) const;
    /// What a drag to that number should set: three digits, and 0 at the left end of a logarithmic slider from 0.
    double tidied(double number) const;

    const bool logarithmic;
    const Range range;
    const Range ends;  ///< The same, but above 0 if it is logarithmic.
};

/// `value` to as many decimals as give `scale` that many digits.
double roundToDigitsOf(double value, double scale, int digits);

/// Sets one component, within what the parameter accepts. Says whether the number was finite.
bool storeComponent(const Parameter& parameter, Value& value, int index, double number);

}  // namespace shadelab
