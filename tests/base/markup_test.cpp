#include "base/markup.hpp"

#include <gmock/gmock.h>

#include <random>

namespace shadelab {
namespace {

using testing::ElementsAre;

TEST(Markup, ReadsBoldAndFormulas) {
    EXPECT_THAT(parseMarkup("a **b** c_d"), ElementsAre(Span{"a "}, Span{"b", Script::Normal, true}, Span{" c_d"}));
    EXPECT_THAT(parseMarkup("$f_{att}·x^²$"),
                ElementsAre(Span{"f", Script::Normal, false, true}, Span{"att", Script::Sub, false, true},
                            Span{"·", Script::Normal, false, true}, Span{"x", Script::Normal, false, true},
                            Span{"²", Script::Super, false, true}));
    EXPECT_EQ(plainText("**$k_d$** = $(R·V)^n$"), "k_d = (R·V)^n");
}

TEST(Markup, ReadsTheLatexThatTeachersType) {
    const auto read = [](std::string_view markup) {
        std::string text = plainText(markup);
        for (const std::string_view blank : {" ", "\u00A0", "\u2009"}) {
            for (std::size_t at = 0; (at = text.find(blank)) != std::string::npos;) text.erase(at, blank.size());
        }
        return text;
    };
    EXPECT_EQ(read(R"($\frac{1}{c_1 + c_2 d}$)"), "(1)/(c_1+c_2d)");
    EXPECT_EQ(read(R"($\max(\hat N \cdot \vec{L}, 0)^{2n}$)"), "max(N·L,0)^2n");
    EXPECT_EQ(read(R"($$\sum_{i=1}^M \sqrt{\theta - \Omega} \le \int \cos\alpha$$)"), "∑^M_i=1√(θ−Ω)≤∫cosα");
    EXPECT_EQ(read(R"($\left( 90^\circ \right) \text{a_b}$)"), "(90°)a_b");
}

TEST(Markup, NamesTheCommandsThatItLacksAndShowsThemAsTyped) {
    const std::string_view text = R"($\binom a \frac{\oint}{x_{\wp}} \binom$ and C:\users)";
    EXPECT_THAT(unknownCommandsIn(text), ElementsAre("\\binom", "\\oint", "\\wp"));
    EXPECT_THAT(plainText(text), testing::StartsWith("\\binom"));
}

TEST(Markup, AnyFormulaClosesEveryGroupThatItOpens) {
    const std::vector<std::string> parts{"\\frac", "\\sqrt", "\\sum", "\\hat", "\\text", "\\left", "\\right", "(",
                                         ".",      "\\",     "{",     "}",     "_",      "^",      "é",       " "};
    std::mt19937 generator(1);
    for (int i = 0; i < 3000; ++i) {
        std::string formula = "x";
        for (auto left = generator() % 40; left > 0; --left) formula += parts[generator() % parts.size()];
        int open = 0;
        for (const Span& span : parseMarkup("$$" + formula + "$$")) {
            open += span.piece >= Piece::Fraction ? 1 : span.piece == Piece::End ? -1 : 0;
            ASSERT_GE(open, 0) << formula;
        }
        ASSERT_EQ(open, 0) << formula;
    }
}

TEST(Markup, WhatIsNotClosedIsPlain) {
    for (const char* text : {"5 $", "2 ** 3", "ends in \\", "*"}) {
        EXPECT_THAT(parseMarkup(text), ElementsAre(Span{text}));
    }
    EXPECT_EQ(plainText("$x_{ab$ $y^$"), "x_ab y^");
}

TEST(Markup, EscapedTextComesBackExactly) {
    std::mt19937 generator(1);
    for (int i = 0; i < 2000; ++i) {
        std::string text;
        for (int k = 0; k < 8; ++k) text += "$*\\_^{}a "[generator() % 9];
        ASSERT_THAT(parseMarkup(escapeMarkup(text)), ElementsAre(Span{text}));
        ASSERT_LE(plainText(text).size(), text.size());
    }
}

}  // namespace
}  // namespace shadelab
