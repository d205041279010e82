#include "ui/widgets/rich_text.hpp"

#include <utility>

namespace shadelab::ui {
namespace {

constexpr float kLineSpacing = 1.2F;
constexpr float kAscent = 0.8F;  // Of Inter's height.

Term highlighted = Term::None;
Term pointedAt = Term::None;

std::optional<ImU32> colorOfSymbol(const Palette& palette, std::string_view symbol, std::string_view subscript) {
    if (subscript.empty()) {
        if (symbol == "E") return palette.of(Term::Emissive);
        const auto arrow = symbol.size() == 1 ? std::string_view("NLVRH").find(symbol) : std::string_view::npos;
        return arrow == std::string_view::npos ? std::nullopt : std::optional(palette.arrows[arrow]);
    }
    if (symbol != "k" && symbol != "O" && symbol != "I") return std::nullopt;
    if (subscript == "a") return palette.of(Term::Ambient);
    if (subscript == "d") return palette.of(Term::Diffuse);
    return subscript == "s" ? std::optional(palette.of(Term::Specular)) : std::nullopt;
}

}  // namespace

RichText& RichText::markup(std::string_view text, std::optional<ImU32> color) {
    const std::vector<Span> spans = parseMarkup(text);
    for (std::size_t i = 0; i < spans.size(); ++i) {
        ImU32 shown = color.value_or(palette_->text);
        if (spans[i].script == Script::Sub && !runs_.empty()) {
            shown = runs_.back().color;
        } else if (spans[i].formula && !color) {
            const bool hasSubscript = i + 1 < spans.size() && spans[i + 1].script == Script::Sub;
            shown = colorOfSymbol(*palette_, spans[i].text, hasSubscript ? spans[i + 1].text : "").value_or(shown);
        }
        runs_.push_back({spans[i], shown, std::nullopt, term_});
        if (spans[i].formula && spans[i].text == " ") {
            runs_.back().span.text = "\u00A0";  // A formula stays on one line.
        }
    }
    return *this;
}

RichText& RichText::plain(std::string_view text, std::optional<ImU32> color) {
    runs_.push_back({{std::string(text)}, color.value_or(palette_->text), std::nullopt, term_});
    return *this;
}

RichText& RichText::bold(std::string_view text, std::optional<ImU32> color) {
    const std::size_t first = runs_.size();
    markup(text, color);
    for (std::size_t i = first; i < runs_.size(); ++i) runs_[i].span.bold = true;
    return *this;
}

RichText& RichText::swatch(const dvec3& color) {
    runs_.push_back({{"■"}, 0, color, term_});
    return *this;
}

RichText& RichText::term(Term owner) {
    term_ = owner;
    return *this;
}

RichText& RichText::resize(TextSize size) {
    size_ = size;
    return *this;
}

ImFont* RichText::fontOf(const Run& run) const {
    const int size = std::max(static_cast<int>(size_) - (run.span.script == Script::Normal ? 0 : 1), 0);
    return (run.span.bold ? theme().bold : theme().regular)[size];
}

float RichText::heightOf(const Run& run) const {
    const float scale = run.span.script == Script::Normal ? 1 : 0.78F;
    return std::round(sizeOf(theme().regular[static_cast<int>(size_)]) * scale);
}

float RichText::widthOf(const Run& run, std::string_view text) const {
    if (run.swatch) return heightOf(run) * 1.05F;
    return fontOf(run)->CalcTextSizeA(heightOf(run), FLT_MAX, 0, text.data(), text.data() + text.size()).x;
}

template <typename Place>
vec2 RichText::layOut(float wrapWidth, Place place) const {
    struct Piece {
        const Run* run;
        std::string_view text;
    };
    const float height = heightOf({});
    vec2 pen(0);
    float widest = 0;
    const auto newLine = [&] { pen = {0, pen.y + std::round(height * kLineSpacing)}; };
    const auto put = [&](const Run& run, std::string_view text) {
        const float width = widthOf(run, text);
        if (pen.x > 0 && pen.x + width > wrapWidth) newLine();
        place(run, text, pen);
        pen.x += width;
        widest = std::max(widest, pen.x);
    };

    std::vector<Piece> word;  // A word can be several runs, such as a letter and its subscript.
    const auto putWord = [&] {
        float width = 0;
        for (const Piece& piece : word) width += widthOf(*piece.run, piece.text);
        if (pen.x > 0 && pen.x + width > wrapWidth) newLine();
        for (Piece piece : word) {
            // A word longer than a line, such as a path, breaks between any two characters.
            while (width > wrapWidth && !piece.text.empty()) put(*piece.run, takeCharacter(piece.text));
            if (!piece.text.empty()) put(*piece.run, piece.text);
        }
        word.clear();
    };
    for (const Run& run : runs_) {
        for (std::string_view rest = run.span.text; !rest.empty();) {
            const std::size_t end = std::min(rest.find_first_of(" \n"), rest.size());
            if (end > 0) word.push_back({&run, rest.substr(0, end)});
            if (end == rest.size()) break;
            putWord();
            if (rest[end] == '\n') {
                newLine();
            } else {
                place(run, rest.substr(end, 1), pen);
                pen.x += widthOf(run, " ");
            }
            rest.remove_prefix(end + 1);
        }
    }
    putWord();
    return {widest, pen.y + height};
}

vec2 RichText::measure(float wrapWidth) const {
    return layOut(wrapWidth, [](const Run&, std::string_view, vec2) {});
}

void RichText::drawPiece(ImDrawList& list, const Run& run, std::string_view text, vec2 place) const {
    const float height = heightOf({});
    const vec2 low = glm::round(place);
    if (run.term != Term::None) {
        const vec2 top = low - vec2(0, px(2));
        const vec2 bottom{std::round(place.x + widthOf(run, text)), low.y + height + px(1)};
        if (ImGui::IsWindowHovered() && ImGui::IsMouseHoveringRect(im(top), im(bottom))) highlight(run.term);
        if (run.term == highlighted) list.AddRectFilled(im(top), im(bottom), withAlpha(palette_->of(run.term), 0.2F));
    }
    if (run.swatch) {
        const vec2 first = low + glm::round(vec2(0.1F * height));
        const vec2 last = first + std::round(0.85F * height);
        list.AddRectFilled(im(first), im(last), toImColor(*run.swatch), px(3));
        list.AddRect(im(first), im(last), withAlpha(palette_->text, 0.35F), px(3));
        return;
    }
    const float drop =
        (height - heightOf(run)) * kAscent + 0.85F * height * static_cast<float>(scriptDrop(run.span.script));
    list.AddText(fontOf(run), heightOf(run), {low.x, low.y + std::round(drop)}, ImGui::GetColorU32(run.color),
                 text.data(), text.data() + text.size());
}

void RichText::draw(ImDrawList& list, vec2 topLeft, float wrapWidth) const {
    // A run's words on one line are drawn together, since rounding each one's place would make the spaces uneven.
    const Run* open = nullptr;
    std::string_view words;
    vec2 start(0);
    layOut(wrapWidth, [&](const Run& run, std::string_view text, vec2 pen) {
        if (&run == open && pen.y == start.y) {
            words = {words.data(), words.size() + text.size()};
            return;
        }
        if (open != nullptr) drawPiece(list, *open, words, topLeft + start);
        open = &run;
        words = text;
        start = pen;
    });
    if (open != nullptr) drawPiece(list, *open, words, topLeft + start);
}

void RichText::drawCentered(ImDrawList& list, vec2 center) const {
    draw(list, center - measure() / 2.0F);
}

void RichText::show(std::optional<float> wrapWidth) const {
    const float width = wrapWidth.value_or(widthLeft());
    draw(drawList(), cursor(), width);
    ImGui::Dummy(im(glm::ceil(measure(width))));
}

Term highlightedTerm() {
    return highlighted;
}

void highlight(Term term) {
    pointedAt = term;
}

void advanceHighlight() {
    highlighted = std::exchange(pointedAt, Term::None);
}

}  // namespace shadelab::ui
