#include "base/text.hpp"

#include <gtest/gtest.h>

#include <random>

namespace shadelab {
namespace {

template <typename Unit>
std::string bytesOf(std::basic_string_view<Unit> text, bool bigEndian) {
    std::string bytes;
    for (const Unit unit : text) {
        for (std::size_t i = 0; i < sizeof unit; ++i) {
            bytes += static_cast<char>(unit >> (8 * (bigEndian ? sizeof unit - 1 - i : i)));
        }
    }
    return bytes;
}

TEST(NormalizeText, ReadsWideEncodingsWithAndWithoutAMark) {
    constexpr std::u16string_view kUtf16 = u"\uFEFFv 1 2 3\r\né日😀";
    constexpr std::u32string_view kUtf32 = U"\uFEFFv 1 2 3\r\né日😀";
    for (const bool bigEndian : {false, true}) {
        for (const int skipped : {0, 1}) {
            EXPECT_EQ(normalizeText(bytesOf(kUtf16.substr(skipped), bigEndian)), "v 1 2 3\né日😀");
            EXPECT_EQ(normalizeText(bytesOf(kUtf32.substr(skipped), bigEndian)), "v 1 2 3\né日😀");
        }
    }
    EXPECT_EQ(normalizeText(std::string("\xFF\xFE\x00\xD8z\0", 6)), "\uFFFDz");
}

TEST(NormalizeText, UnifiesLineEndsAndDropsTheMark) {
    EXPECT_EQ(normalizeText("\uFEFFa\r\nb\rc\n\r\rd\r"), "a\nb\nc\n\n\nd\n");
    EXPECT_EQ(normalizeText(""), "");
}

TEST(NormalizeText, TakesOtherBytesAsWindows1252WhereverTheyAre) {
    for (std::size_t before = 0; before < 70; ++before) {
        const std::string ascii(before, 'x');
        const auto amidAscii = [&](std::string_view middle) { return std::string(ascii).append(middle).append(ascii); };
        EXPECT_EQ(normalizeText(amidAscii("\xE9 \x80 \x9F 日")), amidAscii("é € Ÿ 日"));
    }
    EXPECT_EQ(normalizeText("\xC0\xAF"), "À¯") << "an overlong slash";
    EXPECT_EQ(normalizeText("\xED\xA0\xA1"), "í\u00A0¡") << "a surrogate";
}

TEST(NormalizeText, ChangesNothingTheSecondTime) {
    std::mt19937 random(1);
    for (int round = 0; round < 500; ++round) {
        std::string bytes(random() % 80, ' ');
        for (char& byte : bytes) byte = static_cast<char>(1 + random() % 255);
        const std::string once = normalizeText(bytes);
        EXPECT_EQ(once.find('\r'), std::string::npos);
        EXPECT_EQ(normalizeText(once), once);
    }
}

TEST(ParseNumber, ReadsEverySpelling) {
    for (const char* word : {"1.5", "+1,5", ".15e+001", "15.E-1", "001.50"}) EXPECT_EQ(parseNumber(word), 1.5) << word;
    EXPECT_EQ(parseNumber("-5."), -5);
    EXPECT_EQ(parseNumber("1e-999"), 0);
}

TEST(ParseNumber, RefusesTheRest) {
    for (const char* word : {"", "+", ".", "+-1", "++1", "1 ", "1x", "1e", "1,2,3", "1.2,3", "nan", "inf", "1e999"}) {
        EXPECT_FALSE(parseNumber(word)) << word;
    }
}

TEST(Text, SplitsJoinsAndTrims) {
    EXPECT_EQ(split(",a,,b", ','), (std::vector<std::string_view>{"", "a", "", "b"}));
    EXPECT_EQ(split("", ',').size(), 1U);
    EXPECT_EQ(join(std::vector<std::string>{"", "a", "b"}, ", "), ", a, b");
    EXPECT_EQ(trim(" \t a b\r\n"), "a b");
    EXPECT_EQ(lowerCase("AZ[É"), "az[É");
    EXPECT_EQ(toCodePoints("aé日😀\xFF"), U"aé日😀\uFFFD");
}

TEST(Text, Base64MatchesRfc4648) {
    EXPECT_EQ(toBase64(""), "");
    EXPECT_EQ(toBase64("foob"), "Zm9vYg==");
    EXPECT_EQ(toBase64("fooba"), "Zm9vYmE=");
    EXPECT_EQ(toBase64("foobar"), "Zm9vYmFy");
    EXPECT_EQ(toBase64("\xFB\xFF\xFF"), "+///");

    EXPECT_EQ(fromBase64("Zm9vYg=="), "foob");
    EXPECT_EQ(fromBase64("Zm9vYmE"), "fooba");
    EXPECT_EQ(fromBase64("+///"), "\xFB\xFF\xFF");
    EXPECT_EQ(fromBase64("-___"), "\xFB\xFF\xFF");
    EXPECT_EQ(fromBase64("Zm9*"), std::nullopt);
}

TEST(NearestName, IgnoresCaseAndCountsASwapAsOneEdit) {
    const std::vector<std::string> names{"fill", "flat", "phong"};
    EXPECT_EQ(nearestName("falt", names), "flat");  // Two replacements would tie with "fill".
    EXPECT_EQ(nearestName("PHONG", names), "phong");
    EXPECT_EQ(nearestName("x", {}), "");
}

}  // namespace
}  // namespace shadelab
