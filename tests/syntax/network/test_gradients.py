import numpy as np
from scipy import sparse

from annotator.support.neural.descent import dropout
from annotator.syntax.network.fitting import Targets, loss_and_gradients
from annotator.syntax.network.scorer import Batch, Sizes, encode, initial_weights

RANDOM = np.random.default_rng(0)
WEIGHTS = {
    name: RANDOM.normal(0, 0.5, array.shape)
    for name, array in initial_weights(6, 3, Sizes(4, 3, 4, 2), RANDOM).items()
}
FEATURES = RANDOM.random((10, 6)) < 0.5


def test_gradients_match_finite_differences():
    batch = Batch(sparse.csr_array(FEATURES.astype(float)), np.array([3, 5]))
    arcs = [(0, 1, 0, 0), (0, 2, 1, 1), (1, 1, 3, 2), (1, 3, 0, 0), (1, 4, 3, 1)]
    targets = Targets(*np.array(arcs).T)

    def measured(weights):
        return loss_and_gradients(weights, batch, targets, dropout(0.25, np.random.default_rng(1)))

    gradients = measured(WEIGHTS)[1]
    assert gradients.keys() == WEIGHTS.keys()
    for name, array in WEIGHTS.items():
        nudge = RANDOM.normal(0, 1e-6, array.shape)
        up, down = (measured(WEIGHTS | {name: array + way * nudge})[0] for way in (1, -1))
        assert np.isclose((up - down) / 2, (gradients[name] * nudge).sum(), 1e-4, 0), name


def test_padding_changes_nothing():
    together = encode(WEIGHTS, Batch(sparse.csr_array(FEATURES * 1.0), np.array([3, 5])))[0]
    alone = encode(WEIGHTS, Batch(sparse.csr_array(FEATURES[:3] * 1.0), np.array([3])))[0]
    assert np.allclose(together[:, 0, :3], alone[:, 0])
