import os

from hypothesis import HealthCheck, settings

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=50,
    suppress_health_check=[HealthCheck.too_slow],
)
settings.load_profile("seeded")


def pytest_configure(config):
    # Tests must not write to the user's own cache folder.
    os.environ["HPL_BRIDGE_CACHE"] = str(config.rootpath / ".pytest_cache" / "hpl-bridge")
