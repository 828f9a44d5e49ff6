import subprocess
import sys

import pytest

from hpl_numpy import caching, jit, tables


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.setenv("HPL_BRIDGE_CACHE", str(tmp_path))
    return tmp_path / "arrays"


def test_content_is_made_once(folder):
    assert caching.cached("a", lambda: b"first") == caching.cached("a", lambda: b"second") == b"first"
    assert caching.cached("b", lambda: b"second") == b"second"


DAMAGES = [lambda b: b"", lambda b: b[:-1], lambda b: b"F" + b[1:], lambda b: b[:3] + b[3:].swapcase()]


@pytest.mark.parametrize("damage", DAMAGES)
def test_damage_heals(folder, damage):
    caching.cached("a", lambda: b"first")
    (path,) = folder.iterdir()
    path.write_bytes(damage(path.read_bytes()))
    assert caching.cached("a", lambda: b"second") == caching.cached("a", lambda: b"third") == b"second"


def test_folder_that_cannot_be_made(folder):
    folder.write_text("a file is in the way")
    assert caching.cached("a", lambda: b"first") == b"first"


def test_content_of_another_version_is_replaced(folder, monkeypatch):
    caching.cached("a", lambda: b"first")
    monkeypatch.setattr(caching, "version", lambda: "next")
    assert caching.cached("a", lambda: b"second") == b"second"
    assert len(list(folder.iterdir())) == 1


def test_cache_can_be_off(monkeypatch):
    monkeypatch.setenv("HPL_BRIDGE_CACHE", "off")
    assert [caching.cached("a", content.upper) for content in (b"a", b"b")] == [b"A", b"B"]


def test_derivation_shows_progress_on_a_terminal(folder, monkeypatch, capsys):
    monkeypatch.setattr("hpl_bridge.progress._QUIET_SECONDS", 0)
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    tables.table_of.__wrapped__(((1,), (0,)), plane=False)
    assert "2 HPLs" in capsys.readouterr().err


def double(x):
    return 2 * x


@pytest.mark.parametrize("damage", DAMAGES)
def test_damaged_machine_code_heals(tmp_path, monkeypatch, damage):
    monkeypatch.setattr("numba.config.CACHE_DIR", str(tmp_path))
    jit.compiled(double)(1)
    (path,) = tmp_path.rglob("*.nbc")
    path.write_bytes(damage(path.read_bytes()))
    assert jit.compiled(double)(1) == 2
    healed = jit.compiled(double)
    assert healed(1) == 2
    assert healed.stats.cache_hits


def test_second_process_does_not_load_the_compiler():
    code = "import sys, hpl_numpy; hpl_numpy.hpl([1], 0.5); print('numba.np.arraymath' in sys.modules)"
    assert [subprocess.check_output([sys.executable, "-c", code]) for _ in range(2)][1].strip() == b"False"


def test_machine_code_needs_no_writable_folder(monkeypatch):
    monkeypatch.setattr("numba.core.caching.CacheImpl._locator_classes", [])
    assert jit.compiled(double)(1) == 2


@pytest.mark.parametrize("use", ["from hpl_numpy import hpl", "NumpyBackend().approximate([])"])
def test_missing_extra_gives_the_install_command(use):
    code = f"import sys; sys.modules['numpy'] = None; from hpl_numpy.backend import NumpyBackend; {use}"
    result = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True)
    assert 'pip install ".[arrays]"' in result.stderr.splitlines()[-1]
