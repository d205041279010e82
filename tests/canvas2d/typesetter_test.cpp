#include "canvas2d/raster_writer.hpp"
#include "canvas2d/svg_writer.hpp"

#include <gmock/gmock.h>

#include <map>

namespace shadelab {
namespace {

TextLayout layoutOf(std::string_view markup, float width = kNoWrap) {
    return RichText(Style{}).markup(markup).layOut(width);
}

PlacedRun runOf(const TextLayout& layout, std::string_view text) {
    const auto found = std::ranges::find_if(layout.runs, [&](const PlacedRun& run) { return run.span.text == text; });
    if (found == layout.runs.end()) throw std::out_of_range(std::string(text));
    return *found;
}

float middleOf(const PlacedRun& run) {
    return run.corner.x + run.width / 2;
}

TEST(Typesetter, StacksAFractionRoundItsRule) {
    const TextLayout layout = layoutOf(R"($\frac{a}{wide}$)");
    const PlacedRun over = runOf(layout, "a");
    const PlacedRun under = runOf(layout, "wide");
    const auto rule = std::ranges::find(layout.runs, true, &PlacedRun::rule);
    ASSERT_NE(rule, layout.runs.end());
    EXPECT_LT(over.baseline, rule->baseline);
    EXPECT_LT(rule->baseline, under.baseline - 0.6F * under.height);
    EXPECT_GE(rule->width, under.width);
    EXPECT_NEAR(middleOf(over), middleOf(under), 0.01);
    EXPECT_GE(layout.size.y, under.baseline);
}

TEST(Typesetter, GrowsOnlyTheBracketsThatHoldAFraction) {
    const TextLayout layout = layoutOf(R"($\left[ \left( x \right) \frac{a}{b} \right]^2 \left. \frac{c}{d} \right|$)");
    EXPECT_EQ(runOf(layout, "(").height, runOf(layout, "x").height);
    for (const char* bracket : {"[", "]", "|"}) {
        const PlacedRun run = runOf(layout, bracket);
        EXPECT_LT(run.baseline - kAscentPerHeight * run.height,
                  runOf(layout, "a").baseline - runOf(layout, "a").height / 2);
        EXPECT_GT(run.baseline, runOf(layout, "x").baseline);
    }
    EXPECT_LT(runOf(layout, "2").baseline, runOf(layout, "a").baseline);
}

TEST(Typesetter, CentresADisplayedFormulaOnALineOfItsOwn) {
    const TextLayout layout = layoutOf("before $$x$$ after", 300);
    EXPECT_NEAR(middleOf(runOf(layout, "x")), 150, 0.01);
    EXPECT_LT(layout.runs.front().baseline, runOf(layout, "x").baseline);
    EXPECT_GT(layout.runs.back().baseline, runOf(layout, "x").baseline);
}

#ifdef SHADELAB_HAS_UNIBREAK
TEST(Typesetter, BreaksJapaneseBetweenCharactersButNeverBeforeAFullStop) {
    const std::string text = "光は面で反射する。法線は、面の向きを表す。「内積」は余弦である。";
    for (int width = 60; width < 200; width += 7) {
        std::map<float, std::string> lines;
        const TextLayout layout = layoutOf("N " + text, static_cast<float>(width));
        for (const PlacedRun& run : layout.runs) lines[run.baseline] += run.span.text;
        EXPECT_LE(layout.size.x, width);
        EXPECT_THAT(lines.begin()->second, testing::StartsWith("N 光"));
        for (const auto& [baseline, line] : lines)
            EXPECT_FALSE(line.starts_with("。") || line.starts_with("、") || line.ends_with("「")) << line;
    }
}
#endif

TEST(Typesetter, StrikesBoldChineseTwice) {
    EXPECT_GT(layoutOf("**法线**").runs.front().overstrike(), 0);
    EXPECT_EQ(layoutOf("法线").runs.front().overstrike(), 0);
    EXPECT_EQ(layoutOf("**normal**").runs.front().overstrike(), 0);
}

}  // namespace
}  // namespace shadelab
