#pragma once

#include "base/markup.hpp"
#include "ui/widgets/theme.hpp"

namespace shadelab::ui {

/// Text with sub- and superscripts, bold, colours and colour swatches, that wraps at spaces.
class RichText {
public:
    explicit RichText(TextSize size = TextSize::Body, const Palette& palette = colors())
        : size_(size), palette_(&palette) {}

    /// With no colour given, the lecture's symbols in a formula get their own.
    RichText& markup(std::string_view text, std::optional<ImU32> color = {});
    /// For users' text: nothing in it has any meaning.
    RichText& plain(std::string_view text, std::optional<ImU32> color = {});
    RichText& bold(std::string_view text, std::optional<ImU32> color = {});
    RichText& swatch(const dvec3& color);
    /// Everything added from now on belongs to this term, and lights up with it.
    RichText& term(Term owner);
    RichText& resize(TextSize size);

    vec2 measure(float wrapWidth = FLT_MAX) const;
    void draw(ImDrawList& list, vec2 topLeft, float wrapWidth = FLT_MAX) const;
    void drawCentered(ImDrawList& list, vec2 center) const;
    /// As an item of the layout. By default it wraps at the window's edge.
    void show(std::optional<float> wrapWidth = {}) const;

private:
    struct Run {
        Span span;
        ImU32 color = 0;
        std::optional<dvec3> swatch;
        Term term = Term::None;
    };

    template <typename Place>
    vec2 layOut(float wrapWidth, Place place) const;
    void drawPiece(ImDrawList& list, const Run& run, std::string_view text, vec2 place) const;
    ImFont* fontOf(const Run& run) const;
    float heightOf(const Run& run) const;
    float widthOf(const Run& run, std::string_view text) const;

    TextSize size_;
    const Palette* palette_;
    Term term_ = Term::None;
    std::vector<Run> runs_;
};

/// The term under the mouse, wherever it is shown. It holds from the frame after it is pointed at.
Term highlightedTerm();
void highlight(Term term);
void advanceHighlight();

}  // namespace shadelab::ui
