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
