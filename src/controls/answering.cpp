#include "controls/answering.hpp"

#include "base/json.hpp"
#include "base/limits.hpp"
#include "homework/gradebook.hpp"
#include "homework/typed_number.hpp"
#include "session/lesson_progress.hpp"
#include "session/replies.hpp"

#include <chrono>

namespace shadelab::controls {
namespace {

/// As much as a hand-in may hold.
std::string clipped(const std::string& typed) {
    return fromCodePoints(toCodePoints(typed).substr(0, limits::kHandInLine));
}

class Answering {
public:
    Answering(Lab& lab, const Style& style)
        : lab_(lab),
          style_(style),
          reply_(lab.session.reply()),
          forMarks_(lab.session.lesson()->isStudentsCopy()),
          open_(lab.session.awaitsAnswer() && !lab.presenting()) {}

    Widgets operator()(std::monostate /*none*/) const { return {}; }

    Widgets operator()(const NumberKey& key) const {
        if (!open_) return {};
        const std::string fault = faultInNumber(reply_.number);
        Session& session = lab_.session;
        Row row{{TextField{.name = "Your answer",
                           .hint = key.tolerance > 0 ? fmt::format("a number, within {:g}", key.tolerance) : "a number",
                           .text = reply_.number,
                           .set = [&session](const std::string& typed) { session.respond({clipped(typed)}); },
                           .submit = check(fault.empty())}}};
        if (!forMarks_) row.items.emplace_back(accented("Check", check(fault.empty())));
        if (reply_.number.empty()) return {row};
        return {row, fault.empty() ? note(fmt::format("It is read as {:.6g}.", readTypedNumber(reply_.number)))
                                   : Label{fmt::format("It cannot be read: {}.", escapeMarkup(fault)), Tone::Warning}};
    }

    Widgets operator()(const ChoiceKey& key) const {
        Widgets rows;
        for (int i = 0; i < std::ssize(key.options); ++i) {
            const bool chosen = reply_.choice == i && !lab_.presenting();
            const bool revealed = !lab_.session.awaitsAnswer();
            if (revealed && !lab_.presenting()) break;  // The words say which was right, and the mark which was chosen.
            RichText words(style_);
            const bool right = revealed && key.options[i].right;
            words.bold((right ? "✓" : letterOfChoice(i)) + "   ", right ? style_.colors().good : style_.colors().text)
                .markup(key.options[i].text);
            const auto choose = [&session = lab_.session, i, atOnce = !forMarks_, open = open_] {
                if (open) session.respond({.choice = i});
                if (open && atOnce) session.next();
            };
            rows.emplace_back("choice " + letterOfChoice(i),
                              ListRow{words, chosen || right, choose, ListRow::Look::Card});
        }
        return rows;
    }

    Widgets operator()(const PlaceKey& /*key*/) const {
        return withCheck(reply_.place ? "Your mark is set. You can still move it."
                                      : "Click or tap the place, or use Shift and the arrow keys.");
    }

    Widgets operator()(const MatchKey& /*key*/) const { return withCheck("Make yours look like the target."); }

private:
    Action check(bool possible) const {
        return when(possible && !forMarks_, [&session = lab_.session] { session.next(); });
    }

    Widgets withCheck(const char* hint) const {
        if (!open_) return {};
        Row row{{note(hint)}};
        if (!forMarks_) row.items.emplace_back(accented("Check", check(!reply_.empty())));
        return {row};
    }

    Lab& lab_;
    const Style& style_;
    Reply reply_;
    bool forMarks_, open_;
};

RichText wordsOfMark(const Judgement& judgement, const Style& style) {
    RichText text(style);
    judgement.share == 1 ? text.bold("✓ Right.", style.colors().good)
                         : text.bold("✗ Not right.", style.colors().warning);
    for (const std::string& line : feedbackOn(judgement)) text.plain("\n").markup(line);
    return text;
}

std::string whatIsOpen(const HandIn& handIn, const Lesson& lesson) {
    std::vector<std::string> numbers;
    for (const int step : openStepsOf(handIn, lesson)) numbers.push_back(std::to_string(step + 1));
    return numbers.empty() ? "" : fmt::format("Still open: {}.", join(numbers, ", "));
}

void saveHandIn(Commands& commands) {
    const Lesson& lesson = *commands.lab.session.lesson();
    Store& store = commands.lab.session.work()->store;
    HandIn handIn = keptHandIn(store, lesson);
    if (trim(handIn.student.name).empty() || handIn.student.seed().empty())
        fail("Fill in your name and your id first.");
    for (const auto& [id, reply] : handIn.answers) {
        if (!reply.damage.empty()) fail("An answer cannot be handed in: {}", reply.damage);
    }
    handIn.saved =
        std::chrono::duration_cast<std::chrono::seconds>(std::chrono::system_clock::now().time_since_epoch()).count();
    const std::string name = fmt::format("{}-{}.json", fileStemOf(lesson), fileStemFor(handIn.student.label()));
    commands.lab.notices.dismissAll();
    commands.files.choose({"Save your hand-in",
                           FilePurpose::Save,
                           {".json"},
                           pathFromUtf8(name),
                           [&store, lesson, handIn](const Path& file) {
                               writeFileAtomically(file, formatHandIn(handIn));
                               noteHandInFile(store, lesson, handIn, toUtf8(file.filename()));
                           }});
}

Widget describeHandInFile(const HandInFile& file) {
    const std::string name = escapeMarkup(file.name);
    return {"hand-in file",
            file.outdated ? Label{fmt::format("Your work has changed since {}. Save it again.", name), Tone::Warning}
                          : Label{fmt::format("✓ Saved as {}. That is the file to hand in.", name)}};
}

}  // namespace

Widgets describeAnswering(Lab& lab, const Style& style) {
    Session& session = lab.session;
    if (session.step() == nullptr || lab.ending() || !session.step()->hasKey()) return {};
    const Question question = lab.words().question.value_or(Question{});
    if (session.awaitsId())
        return {Label{"Your numbers come from your id. Fill it in at the top first.", Tone::Warning}};
    Widgets widgets = std::visit(Answering(lab, style), question.key);
    const auto& judgement = lab.judgement();
    if (!judgement || lab.presenting()) return widgets;
    if (!session.checkedReply().empty() || session.reviewed())
        widgets.emplace_back("mark", Text{wordsOfMark(*judgement, style)});
    if (!session.reviewed()) {
        widgets.emplace_back("Try again",
                             Row{{Button{session.step()->varies() ? "Try again, with new numbers" : "Try again",
                                         [&session] { session.tryAgain(); }}}});
    }
    return widgets;
}

Widgets describeDesk(Commands& commands) {
    Session& session = commands.lab.session;
    const Lesson& lesson = *session.lesson();
    Store& store = session.work()->store;
    const HandIn handIn = keptHandIn(store, lesson);
    const auto field = [&](const char* name, std::string Student::*part) {
        const auto set = [&store, &lesson, part](const std::string& typed) {
            Student student = keptStudent(store, lesson);
            student.*part = clipped(typed);
            keepStudent(store, lesson, student);
        };
        return Widget(name, Control{name, {TextField{name, "", handIn.student.*part, set}}});
    };
    const std::string open = whatIsOpen(handIn, lesson);
    Widgets widgets{
        field("Your name", &Student::name),
        field("Your id", &Student::id),
        {"open steps",
         Label{open.empty() ? "✓ Every question has an answer." : open, open.empty() ? Tone::Plain : Tone::Warning}},
        Row{{accented("Save my hand-in", [&commands] { saveHandIn(commands); }),
             withHelp(Button{"Open…", [&commands] { commands.files.chooseAndOpen(); }},
                      "Go on from a hand-in that you saved"),
             Button{.label = "Clear…", .press = [&commands] { commands.work.clear(); }, .name = "Clear my work"}},
            Row::Buttons::Stretched}};
    if (const auto file = lastHandInFile(store, lesson, handIn)) widgets.push_back(describeHandInFile(*file));
    return widgets;
}

void goOnFromHandIn(Commands& commands, const Path& file) {
    const Lesson lesson = *commands.lab.session.lesson();
    Store& store = commands.lab.session.work()->store;
    const HandIn handIn =
        atPlace(toUtf8(file.filename()), [&] { return parseHandIn(readFile(file, limits::kHandInBytes)); });
    if (!handIn.isFor(lesson))
        fail(R"({} is for "{:.80}", and not for this assignment)", toUtf8(file.filename()), handIn.lesson);
    const auto takeUp = [&store, lesson, handIn, name = toUtf8(file.filename())] {
        keepHandIn(store, lesson, handIn);
        noteHandInFile(store, lesson, keptHandIn(store, lesson), name);
    };
    const HandIn kept = keptHandIn(store, lesson);
    const auto differs = [&](int step) {
        return !kept.answerTo(lesson, step).empty() && kept.answerTo(lesson, step) != handIn.answerTo(lesson, step);
    };
    if (std::ranges::none_of(markedStepsOf(lesson), differs)) return takeUp();
    commands.dialogs.ask("Replace your answers?", "Some that are on this page differ from those in the file.",
                         {{"Save these first",
                           [&commands, takeUp] {
                               saveHandIn(commands);
                               takeUp();
                           }},
                          {"Replace them", takeUp},
                          {"Cancel"}});
}

}  // namespace shadelab::controls
