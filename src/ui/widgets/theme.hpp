#pragma once

#include "scene/parameter.hpp"
#include "session/settings.hpp"
#include "ui/widgets/imgui_support.hpp"

namespace shadelab::ui {

enum class Arrow { N, L, V, R, H };

/// Terms and vectors take their hues from Okabe and Ito's set for colour-blind viewers, and each has a label too.
struct Palette {
    ImU32 panel, raised, field, hover, line;
    ImU32 text, dim, accent, onAccent;
    ImU32 good, warning, error;
    std::array<ImU32, 5> terms;   ///< By Term.
    std::array<ImU32, 5> arrows;  ///< By Arrow.
    std::array<ImU32, 6> series;  ///< For the lines of a chart.

    ImU32 of(Term term) const { return terms[static_cast<int>(term)]; }
    ImU32 of(Arrow arrow) const { return arrows[static_cast<int>(arrow)]; }
};

enum class TextSize { Small, Body, Large };

struct Theme {
    Palette colors;
    float scale = 0;
    std::array<ImFont*, 3> regular{}, bold{};  ///< By TextSize.
    ImFont* code = nullptr;
};

const Theme& theme();

inline const Palette& colors() {
    return theme().colors;
}

/// For what is drawn over the picture, which does not follow the theme.
const Palette& pictureColors();

/// A length at 100% scale, in pixels.
inline float px(float length) {
    return std::round(length * theme().scale);
}

/// Call between frames. Says whether the fonts were made anew, so that their texture must be too.
bool applyTheme(ThemeName name, float scale);

}  // namespace shadelab::ui
