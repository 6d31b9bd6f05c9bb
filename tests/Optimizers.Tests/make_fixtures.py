"""Records 100-step trajectories in trajectories.json: PyTorch 1.13's own, and the other frameworks' published formulas in NumPy."""
import json
import pathlib

import numpy as np
import torch

START = np.linspace(-1.5, 2, 8)
SHAPES = [(2, 3), (2,)]
RECORDED = (1, 2, 10, 50, 100)


def gradient(p, step):
    """Depends on the parameters, and shrinks so that AMSGrad matters."""
    return (p ** 3 - 0.5 * p + np.sin(step + np.arange(8))) * (4 if step < 5 else 0.01 if step % 7 == 0 else 0.5)


def pytorch(kind, before=lambda parameters: None, gamma=1, **settings):
    parameters = [torch.tensor(part.reshape(shape)) for part, shape in zip(np.split(START, [6]), SHAPES)]
    optimizer = kind(parameters, **settings)
    schedule = torch.optim.lr_scheduler.ExponentialLR(optimizer, gamma)
    values = START
    for step in range(1, 101):
        for parameter, part in zip(parameters, np.split(gradient(values, step), [6])):
            parameter.grad = torch.tensor(part.reshape(parameter.shape))
        before(parameters)
        optimizer.step()
        if step % 10 == 0:
            schedule.step()
        values = np.concatenate([parameter.numpy().ravel() for parameter in parameters])
        yield values


def adam(update, eps=1e-8, amsgrad=False, prepare=lambda g, p: g, rate=lambda t: 0.001):
    p, m, v, peak = START, 0, 0, 0
    for t in range(1, 101):
        g = prepare(gradient(p, t), p)
        m, v = 0.9 * m + 0.1 * g, 0.999 * v + 0.001 * g * g
        peak = np.maximum(peak, v) if amsgrad else v
        p = update(p, m, rate(t) * np.sqrt(1 - 0.999 ** t) / (1 - 0.9 ** t) / (np.sqrt(peak) + eps), t)
        yield p


def bounded(p, m, step, t):
    final = 0.1 * 0.99 ** (t - 1)
    return (1 - 0.5 * 0.01) * p - 0.5 * np.clip(step, final * (1 - 1 / (0.1 * t + 1)), final * (1 + 1 / (0.1 * t))) * m


def sgd(mu, prepare, rate):
    p, velocity = START, 0
    for t in range(1, 101):
        velocity = mu * velocity - rate(t) * prepare(gradient(p, t), p)
        p = p + velocity
        yield p


def clip_norms(g, _):
    g = np.concatenate([part * min(1, 0.8 / np.linalg.norm(part)) for part in np.split(2 * g, [6])])
    return g * min(1, 1 / np.linalg.norm(g))


runs = {
    "Adam": pytorch(torch.optim.Adam),
    "Adam with L2": pytorch(torch.optim.Adam, lr=0.05, betas=(0.8, 0.9), eps=1e-3, weight_decay=0.1, gamma=0.7),
    "AdamW": pytorch(torch.optim.AdamW, lr=0.05, weight_decay=0.1, gamma=0.7),
    "AMSGrad": pytorch(torch.optim.Adam, lr=0.05, betas=(0.9, 0.9), amsgrad=True),
    "SGD": pytorch(torch.optim.SGD, lr=0.02, before=lambda parameters: torch.nn.utils.clip_grad_value_(parameters, 0.5)),
    "SGD with momentum": pytorch(torch.optim.SGD, lr=0.01, momentum=0.9, weight_decay=0.1, gamma=0.7),
    "SGD with plain momentum": pytorch(torch.optim.SGD, lr=0.01, momentum=0.9),
    "Nesterov": pytorch(torch.optim.SGD, lr=0.01, momentum=0.8, nesterov=True),
    "Keras": adam(lambda p, m, step, t: p - p * 0.2 * 0.001 - step * m, eps=1e-7),
    "Chainer": adam(lambda p, m, step, t: (1 - 0.5 * 0.01) * p - 0.5 * step * m),
    "AdaBound": adam(bounded, rate=lambda t: 0.1 * 0.99 ** (t - 1)),
    "AMSBound": adam(bounded, rate=lambda t: 0.1 * 0.99 ** (t - 1), amsgrad=True),
    "MXNet Adam": adam(lambda p, m, step, t: p - step * m, prepare=lambda g, p: np.clip(g / 4, -0.2, 0.2) + 1e-5 * p),
    "MXNet SGD": sgd(0.9, lambda g, p: g + 1e-4 * p, lambda t: 0.01 * (1 + 0.9 * (t - 1)) ** -0.5),
    "Clipped norms": sgd(0, clip_norms, lambda t: 0.1 / (1 + 0.5 * ((t - 1) // 10))),
}

lines = ",\n".join(f'"{name}": ' + json.dumps({step: p.tolist() for step, p in enumerate(run, 1) if step in RECORDED}) for name, run in runs.items())
pathlib.Path(__file__).with_name("trajectories.json").write_text(f"{{\n{lines}\n}}\n")
