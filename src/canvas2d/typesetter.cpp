#include "canvas2d/typesetter.hpp"

#include "base/text.hpp"

#ifdef SHADELAB_HAS_UNIBREAK
#include <linebreak.h>
#endif

#include <utility>

namespace shadelab {
namespace {

constexpr float kLineSpacing = 1.2F;
constexpr float kSwatchWidth = 1.05F;
constexpr float kFractionScale = 0.92F;

/// For each byte, whether a line may end after it though no blank follows. That is only between or beside the
/// characters of Chinese, Japanese and Korean, so that other text breaks the same without the library.
std::vector<bool> breaksIn(std::string_view text) {
    std::vector<bool> breaks(text.size());
#ifdef SHADELAB_HAS_UNIBREAK
    if (!hasEastAsian(text)) return breaks;
    std::string kinds(text.size(), 0);
    init_linebreak();
    set_linebreaks_utf8(reinterpret_cast<const utf8_t*>(text.data()), text.size(), nullptr, kinds.data());
    for (std::size_t i = 0; i < text.size(); ++i) breaks[i] = kinds[i] == LINEBREAK_ALLOWBREAK;
#endif
    return breaks;
}

/// Runs side by side on a baseline at 0, which do not break apart.
struct Word {
    std::vector<PlacedRun> runs;
    float width = 0;
    float above = 0, below = 0;  ///< How much further it reaches than plain text.

    void add(Word other, vec2 at) {
        for (PlacedRun& run : other.runs) {
            run.corner.x += at.x;
            run.baseline += at.y;
            runs.push_back(std::move(run));
        }
        width = std::max(width, at.x + other.width);
        above = std::max(above, other.above - at.y);
        below = std::max(below, other.below + at.y);
    }
    void append(Word other) { add(std::move(other), {width, 0}); }
};

/// Both as shares of the text's height.
struct Fit {
    float scale = 1;
    float drop = 0;
};

Fit fitOf(const Span& span) {
    if (span.piece == Piece::Large) return {1.3F, 0.08F};
    if (span.piece == Piece::Tall && span.script == Script::Normal) return {2, 0.25F};
    const float outwards = span.piece == Piece::Tall ? 2.4F : 1;
    return {static_cast<float>(scriptScale(span.script)),
            outwards * kEmPerHeight * static_cast<float>(scriptDrop(span.script))};
}

Word wordOf(const Run& run, std::string_view text, float height) {
    const Fit fit = fitOf(run.span);
    PlacedRun placed{run};
    placed.span.text = text;
    placed.height = height * fit.scale;
    placed.baseline = height * fit.drop;
    for (const char32_t character : toCodePoints(text)) placed.width += advanceOf(character, run.weight());
    placed.width = run.swatch ? height * kSwatchWidth : placed.width * placed.height * kEmPerHeight;
    return {{placed}, placed.width};
}

Word ruleOf(const Run& run, float width, float height) {
    Word word = wordOf(run, "", height);
    word.runs.front().rule = true;
    word.runs.front().width = word.width = width;
    return word;
}

Word takeStructure(std::span<const Run>& runs, float height);

/// Up to the Under or the End that belongs to it, which it takes too.
Word takeGroup(std::span<const Run>& runs, float height) {
    Word group;
    while (!runs.empty() && runs.front().span.piece != Piece::Under && runs.front().span.piece != Piece::End)
        group.append(takeStructure(runs, height));
    runs = runs.subspan(runs.empty() ? 0 : 1);
    return group;
}

/// One run, or all of the fraction, the root or the accent that it opens.
Word takeStructure(std::span<const Run>& runs, float height) {
    const Run& first = runs.front();
    runs = runs.subspan(1);
    Word word;
    switch (first.span.piece) {
        case Piece::Fraction: {
            const Word over = takeGroup(runs, kFractionScale * height);
            const Word under = takeGroup(runs, kFractionScale * height);
            const float width = std::max(over.width, under.width) + 0.3F * height;
            word.add(over, {(width - over.width) / 2, -0.58F * height - over.below});
            word.add(ruleOf(first, width - 0.1F * height, height), {0.05F * height, -0.27F * height});
            word.add(under, {(width - under.width) / 2, 0.56F * height + under.above});
            word.width = width;
            return word;
        }
        case Piece::Limits:
            word.add(takeGroup(runs, height), {0, -0.12F * height});
            word.add(takeGroup(runs, height), {0, 0.16F * height});
            return word;
        case Piece::Overline: {
            const Word inside = takeGroup(runs, height);
            word = wordOf(first, first.span.text, height + inside.above + inside.below);
            word.runs.front().baseline += inside.below;
            word.add(ruleOf(first, inside.width, height), {word.width, -0.76F * height - inside.above});
            word.add(inside, {word.width - inside.width, 0});
            word.above = inside.above + 0.05F * height;
            return word;
        }
        case Piece::Accent: {
            word = takeGroup(runs, height);
            const Word sign = wordOf(first, first.span.text, 0.7F * height);
            const float width = word.width;
            word.add(sign, {(width - sign.width) / 2, (first.span.text == "^" ? -0.45F : -0.6F) * height - word.above});
            word.width = width;
            word.above = 0.12F * height;
            return word;
        }
        default: return wordOf(first, first.span.text, height);
    }
}

class Typesetter {
public:
    Typesetter(float height, float wrapWidth) : height_(height), wrapWidth_(wrapWidth) {}

    TextLayout set(std::span<const Run> runs) {
        std::string all;
        for (const Run& run : runs) all += run.span.text;
        breaks_ = breaksIn(all);
        while (!runs.empty()) {
            const std::span<const Run> before = runs;
            const Piece piece = runs.front().span.piece;
            if (piece >= Piece::Fraction) {
                word_.append(takeStructure(runs, height_));
            } else {
                piece == Piece::Display || piece == Piece::DisplayEnd ? setApart(piece) : addText(runs.front());
                runs = runs.subspan(1);
            }
            for (const Run& taken : before.first(before.size() - runs.size())) offset_ += taken.span.text.size();
        }
        endWord();
        if (line_.runs.empty() && afterDisplay_) return {std::move(placed_), {widest_, top_}, height_};
        const float bottom = top_ + height_ + line_.above + line_.below;
        endLine();
        return {std::move(placed_), {widest_, bottom}, height_};
    }

private:
    void addText(const Run& run) {
        const std::string_view text = run.span.text;
        for (std::size_t start = 0, i = 0; i < text.size(); ++i) {
            const bool blank = text[i] == ' ' || text[i] == '\n';
            if (!blank && !breaks_[offset_ + i] && i + 1 < text.size()) continue;
            const std::size_t end = blank ? i : i + 1;
            if (end > start) word_.append(wordOf(run, text.substr(start, end - start), height_));
            if (blank || breaks_[offset_ + i]) endWord();
            if (text[i] == '\n') endLine();
            if (text[i] == ' ') put(wordOf(run, " ", height_));
            start = i + 1;
        }
    }

    void setApart(Piece piece) {
        endWord();
        if (!line_.runs.empty()) endLine();
        centred_ = piece == Piece::Display;
        afterDisplay_ = true;
        top_ += std::round(0.3F * height_);
    }

    /// Neighbours of one look become one run.
    void put(Word word) {
        if (!line_.runs.empty() && !word.runs.empty() && continues(line_.runs.back(), word.runs.front())) {
            line_.runs.back().span.text += word.runs.front().span.text;
            line_.runs.back().width += word.runs.front().width;
            word.runs.erase(word.runs.begin());
        }
        line_.append(std::move(word));
    }

    static bool continues(const PlacedRun& a, const PlacedRun& b) {
        return !a.span.formula && !b.span.formula && !a.swatch && !b.swatch && a.span.bold == b.span.bold &&
               a.color == b.color && a.term == b.term;
    }

    void putWhereItFits(Word word) {
        if (line_.width > 0 && line_.width + word.width > wrapWidth_) endLine();
        put(std::move(word));
        reach_ = line_.width;
    }

    void endWord() {
        const Word word = std::exchange(word_, {});
        const bool flat = word.above == 0 && word.below == 0;
        if (word.runs.empty()) return;
        if (word.width <= wrapWidth_ || !flat) return putWhereItFits(word);
        // A word longer than a line, such as a path, breaks between any two characters.
        if (line_.width > 0) endLine();
        for (const PlacedRun& run : word.runs) {
            for (std::string_view rest = run.span.text; !rest.empty();)
                putWhereItFits(wordOf(run, takeCharacter(rest), height_));
        }
    }

    void endLine() {
        const float left = centred_ && wrapWidth_ != kNoWrap ? std::max((wrapWidth_ - reach_) / 2, 0.0F) : 0;
        for (PlacedRun& run : line_.runs) {
            run.corner = {run.corner.x + left, top_ + line_.above};
            run.baseline += run.corner.y + height_ * kAscentPerHeight;
            placed_.push_back(std::move(run));
        }
        widest_ = std::max(widest_, left + std::exchange(reach_, 0));
        top_ += std::round(height_ * kLineSpacing + line_.above + line_.below);
        line_ = {};
        afterDisplay_ = false;
    }

    float height_, wrapWidth_;
    std::vector<bool> breaks_;
    std::size_t offset_ = 0;  ///< Of the run in hand, in the bytes of them all.
    Word word_, line_;
    float reach_ = 0;  ///< Of the line, without the blanks at its end.
    float top_ = 0;
    float widest_ = 0;
    bool centred_ = false;
    bool afterDisplay_ = false;
    std::vector<PlacedRun> placed_;
};

}  // namespace

TextLayout typeset(std::span<const Run> runs, float height, float wrapWidth) {
    return Typesetter(height, wrapWidth).set(runs);
}

}  // namespace shadelab
