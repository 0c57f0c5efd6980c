"""The tie and the walings."""

from dataclasses import dataclass

from calc.sections.shapes import Channel
from calc.sections.ties import TieRod, TieWire
from calc.sheet.expr import KILO, PI, Expr, Step, Sym, cos, fraction
from calc.structures.anchored_quay import candidates
from calc.structures.anchored_quay.corrosion import Wear, wear_of
from calc.structures.anchored_quay.inputs.kinds import TieKind
from calc.structures.anchored_quay.inputs.members import WireBasis
from calc.structures.anchored_quay.inputs.wall import Waling
from calc.structures.anchored_quay.sections import Steel, steel_of, worn_sizes
from calc.structures.anchored_quay.selection import Chosen, choose
from calc.structures.anchored_quay.site import Site, State
from calc.structures.anchored_quay.verification import Judge, Verified
from calc.structures.anchored_quay.wall import WallDesign


@dataclass(frozen=True)
class Pull:
    state: State
    tension: Step
    spacing: Sym
    slope: Sym

    @property
    def horizontal(self) -> Expr:
        return self.tension * cos(self.slope) if self.slope.value else self.tension


def tie_spacing(site: Site, wall: WallDesign) -> Sym:
    tie = site.design.tie
    if tie.spacing is not None:
        return tie.sym("spacing")
    pitch = Sym("P", wall.section.pitch, 3, "m", "矢板 1 枚の幅")
    return Step("l", tie.sym("piles_per_tie", "n_p") * pitch, 3, "m", "タイ材の間隔")


def pull_of(site: Site, wall: WallDesign, state: State, slope: Sym) -> Pull:
    loads, spacing, skew = site.design.loads, tie_spacing(site, wall), site.design.tie.sym("skew")
    force = Sym("A_p", wall.response(state).reaction.value, 3, "kN/m", "タイ材取付点の反力") * spacing
    if state.key == "mooring":
        force = force + loads.sym("bollard_pull") / loads.sym("sharing_ties")
    cosines = [cos(angle) for angle in (slope, skew) if angle.value]
    if cosines:
        force = force / (cosines[0] * cosines[1] if len(cosines) == 2 else cosines[0])
    return Pull(state, Step("T", force, 3, "kN", "タイ材の張力"), spacing, slope)


@dataclass(frozen=True)
class MemberAttempt:
    """A tie or a pair of channels, with one check for each state."""

    specification: str
    mass: float
    capacity: Sym
    """A rod's corroded area, a wire's characteristic load, or one channel's corroded section modulus."""
    forces: tuple[Step, ...]
    steps: tuple[Step, ...]
    decisive: tuple[Verified, ...]
    steel: Steel | None = None


@dataclass(frozen=True)
class Member:
    key: str
    title: str
    chosen: Chosen[MemberAttempt]
    wear: Wear | None

    @property
    def forces(self) -> tuple[Step, ...]:
        return self.chosen.adopted.forces


def design_tie(site: Site, pulls: tuple[Pull, ...]) -> Member:
    tie = site.design.tie
    if tie.kind is TieKind.ROD:
        wear = wear_of(site, "tie")
        rods = candidates.rods(tie.rod)
        chosen = choose(
            "tie.rod", tie.rod.section, rods, lambda rod: rod.mass, lambda rod: _rod(site, pulls, rod, wear)
        )
        return Member("tie", "タイロッド", chosen, wear)
    wires = candidates.wires(tie.wire)
    chosen = choose("tie.wire", tie.wire.section, wires, lambda wire: wire.mass, lambda wire: _wire(site, pulls, wire))
    return Member("tie", "タイワイヤー", chosen, None)


def _tensions(pulls: tuple[Pull, ...]) -> tuple[Step, ...]:
    return tuple(pull.tension for pull in pulls)


def _rod(site: Site, pulls: tuple[Pull, ...], rod: TieRod, wear: Wear) -> MemberAttempt:
    wear.require_left(rod.diameter - 2 * wear.loss.value, rod.name)
    grade = site.design.tie.rod.grade
    area = Step("A", PI / 4 * (rod.sym("diameter") - 2 * wear.loss) ** 2, 1, "mm²", "腐食後の断面積")
    yielding = Sym("σ_y", grade.yield_for(rod.diameter), 1, "N/mm²", "降伏応力度")
    allowable = Step("σ_a", site.design.safety_factors.sym("rod_ratio") * yielding, 1, "N/mm²", "許容応力度")
    verified = tuple(
        Judge(site, pull.state, "tie", "タイ材の応力").stress(
            "tie", Step("σ", pull.tension * KILO / area, 1, "N/mm²", "引張応力度"), yielding, allowable
        )
        for pull in pulls
    )
    steps = (area,) if site.is_partial else (area, allowable)
    steel = Steel(grade.name, yielding, allowable)
    return MemberAttempt(f"{rod.name}（{grade.name}）", rod.mass, area, _tensions(pulls), steps, verified, steel)


def _wire(site: Site, pulls: tuple[Pull, ...], wire: TieWire) -> MemberAttempt:
    breaking = wire.sym("breaking_load")
    capacity = wire.sym("yield_load") if site.is_partial else breaking
    if site.is_partial and site.design.tie.wire.basis is WireBasis.DEEMED:
        capacity = Step("T_{yk}", fraction(2, 3) * breaking, 1, "kN", "みなし降伏点荷重")
    verified = []
    for pull in pulls:
        judge = Judge(site, pull.state, "tie", "タイ材の張力")
        if site.is_partial:
            verified.append(judge.partial("tie", pull.tension, capacity))
        else:
            allowable = Step("T_a", breaking / judge.safety_factor("wire"), 1, "kN", "許容引張荷重")
            verified.append(judge.plain(pull.tension, allowable, allowable))
    return MemberAttempt(
        wire.name,
        wire.mass,
        capacity,
        _tensions(pulls),
        (capacity,) if isinstance(capacity, Step) else (),
        tuple(verified),
    )


def design_walings(site: Site, pulls: tuple[Pull, ...]) -> tuple[Member, ...]:
    design = site.design
    places = (("waling", "腹起し", design.waling), ("anchor_waling", "控え工の腹起し", design.anchor_waling))
    return tuple(_waling(site, pulls, *place) for place in places if place[2].check)


def _waling(site: Site, pulls: tuple[Pull, ...], key: str, title: str, waling: Waling) -> Member:
    wear, choice = wear_of(site, key), waling.channel
    steel = steel_of(site, choice.grade, waling)
    moments = tuple(
        Step("M", pull.tension * pull.spacing / waling.sym("denominator"), 3, "kN·m", "腹起しの最大曲げモーメント")
        for pull in pulls
    )

    def attempt(channel: Channel) -> MemberAttempt:
        modulus = Sym("Z", channel.modulus_y, 0, "cm³", "溝形鋼 1 本の断面係数")
        steps: tuple[Step, ...] = ()
        if wear.loss.value:
            wear.require_left(min(channel.web, channel.flange) - 2 * wear.loss.value, channel.name)
            channel.web_area(f"{key}.channel.section")
            h, b, tw, tf = worn_sizes(channel.height, channel.width, channel.web, channel.flange, wear.loss)
            formula = (b * h**3 - (b - tw) * (h - 2 * tf) ** 3) / (6 * h)
            modulus = Step("Z", formula, 1, "cm³", "腐食後の溝形鋼 1 本の断面係数")
            steps = (h, b, tw, tf, modulus)
        verified = tuple(
            Judge(site, pull.state, key, f"{title}の応力").stress(
                "waling",
                Step("σ", moment * KILO / (2 * modulus), 1, "N/mm²", "曲げ応力度"),
                steel.yielding,
                steel.allowable,
            )
            for pull, moment in zip(pulls, moments, strict=True)
        )
        return MemberAttempt(
            f"2{channel.name}（{steel.grade}）", 2 * channel.mass, modulus, moments, steps, verified, steel
        )

    channels = candidates.channels(choice)
    chosen = choose(f"{key}.channel", choice.section, channels, lambda channel: channel.mass, attempt)
    return Member(key, title, chosen, wear)
