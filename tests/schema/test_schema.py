import pytest
from pydantic import ValidationError

from lexgraph.schema.models import EDGES, NODES, property_types
from lexgraph.schema.resources import RESOURCE_OF
from tests.helpers.support import assert_fits_schema


def test_the_sample_fits_the_schema(sample):
    assert_fits_schema(sample)


def test_the_real_graph_fits_the_schema(real):
    assert_fits_schema(real)


def test_every_property_is_one_that_neo4j_can_hold():
    for model in {*NODES.values(), *EDGES.values()}:
        assert {kind for kind, _ in property_types(model).values()} <= {str, int, float, bool}


def test_every_label_belongs_to_a_resource():
    assert NODES.keys() <= RESOURCE_OF.keys()


def test_an_undeclared_property_is_refused():
    with pytest.raises(ValidationError):
        NODES["ILI"].model_validate({"id": "ili:i1", "label": "ILI", "name": "i1", "colour": "red"})
