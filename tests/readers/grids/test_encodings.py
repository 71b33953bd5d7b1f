import pytest

from checker.readers.grids.reading import read_grids
from checker.sources.problems import InputError

HEADERS = [
    ("管线号,公称直径,保温厚度,声学等级", "gbk"),
    ("管线号,保温材料,岩棉,不锈钢,密度 kg/m³", "gb18030"),
    ("保温厚度", "gbk"),
    ("备注,岩棉", "gbk"),
    ("管線編號,公稱直徑,保溫厚度,隔音等級", "big5"),
    ("保溫厚度", "big5"),
    ("ライン番号,呼び径,保温厚さ,遮音クラス", "cp932"),
    ("保温厚,口径", "cp932"),
    ("ﾗｲﾝ番号,保温材,外装材,温度 ℃", "cp932"),
    ("라인 번호,호칭 지름,보온 두께,차음 등급", "cp949"),
    ("보온두께", "cp949"),
    ("Hat No,Çap,Yalıtım kalınlığı,Akustik sınıf,Taş yünü", "cp1254"),
    ("Kalınlık", "cp1254"),
    ("Hat No,Çap,Yalıtım kalınlığı,Taş yünü", "cp857"),
    ("Γραμμή,Διάμετρος,Πάχος μόνωσης,Κλάση", "cp1253"),
    ("Πάχος", "cp1253"),
    ("ΓΡΑΜΜΗ,ΔΙΑΜΕΤΡΟΣ,ΠΑΧΟΣ ΜΟΝΩΣΗΣ", "cp1253"),
    ("Γραμμή,Διάμετρος,Πάχος μόνωσης", "cp737"),
    ("Линия,Диаметр,Толщина изоляции мм,Класс", "cp1251"),
    ("ЛИНИЯ,ДИАМЕТР,ТОЛЩИНА ИЗОЛЯЦИИ", "cp1251"),
    ("Лінія,Діаметр,Товщина ізоляції", "cp1251"),
    ("Толщина", "cp1251"),
    ("Линия,Диаметр,Толщина изоляции,Класс", "cp866"),
    ("Линия,Диаметр,Толщина изоляции,Класс", "koi8-r"),
    ("Średnica,Grubość izolacji,Płaszcz,Wełna", "cp1250"),
    ("Potrubí,Průměr,Tloušťka izolace,Třída", "cp1250"),
    ("Vezeték,Átmérő,Szigetelés vastagsága", "cp1250"),
    ("Średnica,Grubość izolacji,Płaszcz,Wełna", "cp852"),
    ("Potrubí,Průměr,Tloušťka izolace,Třída", "cp852"),
    ("Leitung,Größe,Dämmdicke,Flächenmasse kg/m²", "cp1252"),
    ("N° de ligne,Diamètre,Épaisseur,Tôle,Matériau", "cp1252"),
    ("Línea,Diámetro,Tamaño,Nº", "cp1252"),
    ("Tubulação,Diâmetro,Lã de rocha", "cp1252"),
    ("Rør,Størrelse,Tykkelse på kappe", "cp1252"),
    ("Leitung,Größe,Dämmdicke,kg/m²", "cp850"),
    ("Diamètre,Épaisseur,Matériau", "cp850"),
    *[
        (text, encoding)
        for text in ("kg/m²", "MN/m³", "°C", "20°C", '1½"', "½", "¾", "Dämmung", "Matériau", "kPa·s/m²", "Pa·s", "Ø150")
        for encoding in ("cp1252", "cp850")
    ],
    *[
        (text, "cp1252")
        for text in ("150 mmø", "µm", "6”", "A – B", "2×50", "±5", "Maß", "DÄMMUNG", "Épaisseur", "50¹")
    ],
]


@pytest.fixture
def read(tmp_path):
    def read(content, **options):
        (tmp_path / "list.csv").write_bytes(content)
        (grid,) = read_grids(tmp_path / "list.csv", **options)
        return grid

    return read


@pytest.mark.parametrize(("header", "encoding"), HEADERS)
def test_a_few_words_among_codes_settle_the_code_page(read, header, encoding):
    grid = read(f"id,{header}\r\n".encode(encoding) + b"L-1001,50\r\n" * 30)
    assert grid.row(0) == ["id", *header.split(",")]
    assert header.encode(encoding).decode(grid.encoding) == header


def test_the_only_foreign_word_may_be_in_the_last_row(read):
    grid = read(b"L-1001,50\n" * 50_000 + "L-2,岩棉保温层\n".encode("gbk"))
    assert grid.row(50_000) == ["L-2", "岩棉保温层"]


@pytest.mark.parametrize(("word", "encoding"), [("厚", "gbk"), ("두", "cp949"), ("Č", "cp1250"), ("Ду", "cp1251")])
def test_an_expected_text_settles_the_code_page(read, word, encoding):
    grid = read(f"id,{word} MM\n".encode(encoding), expected=["id", "Größe", f"{word.lower()}mm"])
    assert grid.row(0) == ["id", f"{word} MM"]


def test_a_stated_encoding_wins(read):
    grid = read(b"id,kg/m\xb3\n", encoding="Windows-1250", expected=["kg/m³"])
    assert grid.row(0) == ["id", "kg/mł"]
    assert grid.encoding == "cp1250"


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_unicode_wins_over_a_stated_encoding(read, encoding):
    grid = read("id,kg/m³\n".encode(encoding), encoding="gbk")
    assert grid.row(0) == ["id", "kg/m³"]
    assert grid.encoding == ""


@pytest.mark.parametrize("name", ["chinese simplified", "hex", "rot13", "idna", "a\0"])
def test_an_unknown_encoding(read, name):
    with pytest.raises(
        InputError, match=r"list.csv: .* is not an encoding; under 'encoding', write one such as cp1252"
    ):
        read(b"id,size\n", encoding=name)


def test_bytes_that_do_not_fit_the_stated_encoding(read):
    with pytest.raises(InputError, match=r"list.csv:2: this line is not text in gbk, which 'encoding' names"):
        read(b"id,size\nL1,1\xbd\n", encoding="gbk")


@pytest.mark.parametrize(
    ("header", "encoding"), [("Größe,kg/m²,°C", "utf-8"), ("管线号,公称直径,保温厚度,声学等级,保温材料", "gb18030")]
)
def test_a_damaged_character_is_never_replaced(read, header, encoding):
    with pytest.raises(InputError, match=f"list.csv:2: the file seems to be in {encoding}, but this line is not"):
        read(f"{header}\n".encode(encoding) + b"L1,1\xbd,2\n")
