#include "scene/slider.hpp"

#include <algorithm>

namespace shadelab {

Slider::Slider(const Parameter& parameter)
    : logarithmic(parameter.scale == SliderScale::Logarithmic),
      range(parameter.slider.value_or(parameter.range)),
      ends{logarithmic && range.low == 0 ? range.high / 512 : range.low, range.high} {}

double Slider::shareOf(double number) const {
    number = std::clamp(number, ends.low, ends.high);
    return logarithmic ? std::log(number / ends.low) / std::log(ends.high / ends.low)
                       : (number - ends.low) / (ends.high - ends.low);
}

double Slider::numberAt(double share) const {
    return tidied(logarithmic ? ends.low * std::pow(ends.high / ends.low, share)
                              : std::lerp(ends.low, ends.high, share));
}

double Slider::tidied(double number) const {
    return number <= ends.low ? range.low : roundToDigitsOf(number, logarithmic ? number : range.high - range.low, 3);
}

double roundToDigitsOf(double value, double scale, int digits) {
    const double decimals = digits - 1 - std::floor(std::log10(scale));
    const double power = std::pow(10, std::abs(decimals));  // 100 is exact, and 0.01 is not.
    return decimals < 0 ? std::round(value / power) * power : std::round(value * power) / power;
}

bool storeComponent(const Parameter& parameter, Value& value, int index, double number) {
    if (!std::isfinite(number)) return false;
    setComponent(value, index, std::clamp(number, parameter.range.low, parameter.range.high));
    return true;
}

}  // namespace shadelab
